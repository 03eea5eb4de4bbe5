#include "stress/supervisor.hpp"

#include <poll.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <charconv>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace covrad::cli {
namespace {

/// Starts the solver in a process group of its own, with every signal at its default. Returns an errno, or 0.
int spawn_solver(pid_t& solver, std::vector<std::string>& command, const SupervisorPipes& pipes) {
  posix_spawn_file_actions_t streams;
  posix_spawn_file_actions_init(&streams);
  posix_spawn_file_actions_adddup2(&streams, pipes.input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&streams, pipes.output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&streams, pipes.errors, STDERR_FILENO);

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  return posix_spawnp(&solver, words.front(), &streams, &attributes, words.data(), environ);
}

/// Blocks every signal, and lets the death of a child interrupt `ppoll`.
void shield_from_signals() {
  sigset_t signals;
  sigfillset(&signals);
  sigprocmask(SIG_SETMASK, &signals, nullptr);
  struct sigaction action {};
  action.sa_handler = [](int /*number*/) {};
  sigaction(SIGCHLD, &action, nullptr);
}

/// The solver is left unreaped, so that its number cannot pass to a stranger before its group is killed.
void await_end(pid_t solver, int lifeline) {
  sigset_t all_but_child;
  sigfillset(&all_but_child);
  sigdelset(&all_but_child, SIGCHLD);
  pollfd watched{.fd = lifeline, .events = POLLIN, .revents = 0};
  while (true) {
    siginfo_t ended{};
    if (waitid(P_PID, static_cast<id_t>(solver), &ended, WEXITED | WNOHANG | WNOWAIT) != 0 || ended.si_pid != 0) return;
    if (ppoll(&watched, 1, nullptr, &all_but_child) > 0) return;
  }
}

/// From /proc/PID/stat, which reads `PID (NAME) STATE PARENT …`. The name may hold any character. 0 if it is gone.
pid_t parent_of(const std::filesystem::path& process) {
  std::ostringstream content;
  content << std::ifstream(process / "stat").rdbuf();
  const std::string text = content.str();
  std::istringstream fields(text.substr(text.rfind(')') + 1));
  char state = 0;
  pid_t parent = 0;
  fields >> state >> parent;
  return parent;
}

/// Returns whether there was a child to kill.
bool kill_own_children() {
  bool killed = false;
  std::error_code error;
  for (std::filesystem::directory_iterator entry("/proc", error), end; entry != end; entry.increment(error)) {
    const std::string name = entry->path().filename();
    pid_t process = 0;
    std::from_chars(name.data(), name.data() + name.size(), process);
    if (process > 0 && parent_of(entry->path()) == getpid() && kill(process, SIGKILL) == 0) killed = true;
  }
  return killed;
}

/// Descendants that left the solver's group become our children as their parents die, a generation at a time.
void kill_orphans() {
  for (pid_t reaped = 0; (reaped = waitpid(-1, nullptr, WNOHANG)) >= 0;) {
    if (reaped > 0) continue;
    if (!kill_own_children()) return;
    waitpid(-1, nullptr, 0);
  }
}

}  // namespace

void supervise(std::vector<std::string> command, const SupervisorPipes& pipes) noexcept {
  shield_from_signals();
  // Outside covrad's group, we survive a SIGKILL to that group.
  setpgid(0, 0);
  prctl(PR_SET_CHILD_SUBREAPER, 1);

  SolverEnd end;
  pid_t solver = 0;
  end.start_error = spawn_solver(solver, command, pipes);
  if (end.start_error == 0) {
    await_end(solver, pipes.lifeline);
    kill(-solver, SIGKILL);
    kill(solver, SIGKILL);
    waitpid(solver, &end.status, 0);
    kill_orphans();
  }
  _exit(write(pipes.report, &end, sizeof end) < 0 ? 1 : 0);
}

}  // namespace covrad::cli
