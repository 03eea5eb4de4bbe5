#include "shell/console.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <string>
#include <system_error>

#include "covrad/errors.hpp"
#include "covrad/io/write.hpp"

namespace covrad::cli {

void print(std::string_view text) {
  if (const int error = write_fully(STDOUT_FILENO, text); error != 0) {
    throw InputError("cannot write to standard output: " + std::generic_category().message(error));
  }
}

void print_aside(std::string_view text) { write_fully(STDERR_FILENO, text); }

void tell(std::string_view message) { print_aside("covrad: " + io::printable(message) + "\n"); }

int write_fully(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {
      pollfd waiting{descriptor, POLLOUT, 0};
      poll(&waiting, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

}  // namespace covrad::cli
