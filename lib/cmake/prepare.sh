# shellcheck shell=bash
# How ./run and CI get packages and builds. Nothing here reads standard input or writes to standard output.

root=$(readlink -f "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../..")

say() { echo "covrad: $*" >&2; }

fail() {
  say "$@"
  exit 2
}

# Runs a command, and shows its output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || {
    echo "$output" >&2
    return 1
  }
}

# Runs a command while no other ./run installs or builds, as in `./run generate ... | ./run solve -`.
alone() {
  mkdir -p "$root/build"
  (
    if command -v flock >/dev/null; then flock 9; fi
    "$@"
  ) 9>"$root/build/.lock" </dev/null >&2
}

needed=()
# need PACKAGE[:COMMAND]...: installs those of Debian's packages that are missing. COMMAND on the PATH will do instead.
# Other systems are taken on trust, and get the list if the build cannot be configured.
need() {
  local item installed missing=()
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "${@%:*}" 2>/dev/null) || true
  for item in "$@"; do
    needed+=("${item%:*}")
    if [[ $item == *:* ]] && command -v "${item#*:}" >/dev/null; then continue; fi
    [[ $'\n'$installed$'\n' == *$'\n'"installed ${item%:*}"$'\n'* ]] || missing+=("${item%:*}")
  done
  if ((${#missing[@]} > 0)) && command -v apt-get >/dev/null; then install_packages "${missing[@]}"; fi
}

install_packages() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=600)
  if [[ $(id -u) != 0 ]]; then
    command -v sudo >/dev/null || fail "some packages are missing. As root, run: apt-get install $*"
    apt=(sudo "${apt[@]}")
    say "installing with sudo apt-get: $*"
  else
    say "installing with apt-get: $*"
  fi
  # One unreachable source fails the update, though the others may have all that we need.
  quietly "${apt[@]}" update || say "apt-get update failed; trying with the lists at hand"
  quietly "${apt[@]}" install --yes --no-install-recommends "$@" || fail "could not install: $*"
}

need_for_programs() {
  need "g++:${CXX:-c++}" cmake:cmake ninja-build:ninja libgmp-dev libmpfr-dev libtbb-dev \
    libcli11-dev libfmt-dev libgeographiclib-dev nlohmann-json3-dev
}

need_for_tests() {
  need_for_programs
  need libboost-test-dev librapidcheck-dev python3:python3 z3:z3
}

need_for_fuzzers() {
  need_for_tests
  need clang:clang++
  # The sanitizers' libraries are a package of their own, and llvm-symbolizer names the lines in their reports.
  [[ -n $(compgen -G "$(clang++ -print-runtime-dir)/libclang_rt.fuzzer*") ]] || need libclang-rt-dev
  need llvm:llvm-symbolizer
}

need_for_benchmark() {
  need_for_programs
  need libcgal-dev python3:python3 time
}

folder_of() {
  if [[ $1 == release ]]; then echo "$root/build"; else echo "$root/build/$1"; fi
}

# is_configured FOLDER KEY=VALUE...
is_configured() {
  local folder=$1 setting
  [[ $folder/.configured -nt $root/CMakePresets.json ]] || return 1
  for setting in "${@:2}"; do
    [[ $(sed -n "s/^${setting%%=*}:[A-Z]*=//p" "$folder/CMakeCache.txt" 2>/dev/null) == "${setting#*=}" ]] || return 1
  done
}

# configure PRESET KEY=VALUE...: runs CMake, unless the preset's folder has these settings already.
configure() {
  local preset=$1 folder options=()
  folder=$(folder_of "$preset")
  shift
  if [[ -n ${COVRAD_WERROR:-} ]]; then set -- "$@" "COVRAD_WERROR=$COVRAD_WERROR"; fi
  if is_configured "$folder" "CMAKE_HOME_DIRECTORY=$root" "$@"; then return; fi
  # CMake refuses the cache of a checkout that has been moved.
  grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$folder/CMakeCache.txt" || options+=(--fresh)
  if command -v ninja >/dev/null; then export CMAKE_GENERATOR=Ninja; fi
  say "configuring $folder"
  rm -f "$folder/.configured"
  quietly cmake -S "$root" --preset "$preset" "${options[@]}" "${@/#/-D}" ||
    fail "this needs a C++20 compiler, CMake 3.25, and what Debian calls: ${needed[*]}"
  touch "$folder/.configured"
}

cores() { nproc 2>/dev/null || getconf _NPROCESSORS_ONLN; }

# compile PRESET TARGET...: says nothing if there is nothing to do.
compile() {
  cmake --build "$(folder_of "$1")" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(cores)}" --target "${@:2}" |
    { grep --line-buffered -vE 'Re-checking globbed|no work to do|Built target' || true; } || fail "the build failed"
}

# python_environment NAME REQUIREMENTS: makes build/NAME a virtual environment with the packages of that file.
python_environment() {
  local folder=$root/build/$1
  if cmp -s "$2" "$folder/requirements.txt" && "$folder/bin/python" -c ''; then return; fi
  python3 -c 'import ensurepip' 2>/dev/null || need python3-venv
  say "installing with pip into $folder: $(xargs <"$2")"
  quietly python3 -m venv --clear "$folder" || fail "could not make $folder"
  quietly "$folder/bin/python" -m pip install --requirement "$2" || fail "could not install what $2 lists"
  cp "$2" "$folder/requirements.txt"
}
