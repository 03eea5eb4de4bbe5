# shellcheck shell=bash
# CI's steps that use covrad as others do, from outside the checkout. Each solves an instance and verifies the proof.

# Packages that a user of the core and the checker must not need.
without_extras=(-DCMAKE_DISABLE_FIND_PACKAGE_{fmt,nlohmann_json,CLI11,GeographicLib,Iconv,rapidcheck,Boost,Python3}"=ON")

need_for_outside() {
  need_for_tests
  need g++:g++ clang:clang++ git:git pkgconf:pkg-config
}

# Leaves the checkout for a folder that has a user's project, and that goes when the step ends.
go_outside() {
  need_for_outside
  checkout=$PWD
  outside=$(mktemp -d)
  trap 'rm -rf "$outside"' EXIT
  cp -r proptests/package "$outside/user"
  cd "$outside" || return
}

# build_user FOLDER CMAKE-OPTION...
build_user() {
  quietly cmake -S user -B "$1" -G Ninja "${@:2}"
  quietly cmake --build "$1" --parallel "$(cores)"
  "$1/solve_and_verify" >"$1.cert"
}

# use_programs PREFIX
use_programs() {
  printf 'x,y\n0,0\n4,0\n10,0\n' | "$1/bin/covrad" solve - --weights 0.1 --certificate line.cert | grep -F 60/11
  "$1/bin/covrad-check" line.cert
}

# use_installed PRESET COMPILER [FLAG]: installs the preset's build, moves it, and uses it in every way.
use_installed() {
  local options=("-DCMAKE_PREFIX_PATH=$PWD/prefix" "-DCMAKE_CXX_COMPILER=$2" "-DCMAKE_CXX_FLAGS=${3:-}") flags
  quietly cmake --install "$(folder_of "$1")" --prefix "$PWD/before-moving"
  mv before-moving prefix
  if grep -rlF "$checkout" prefix --include='*.cmake' --include='*.pc'; then fail "these files name the checkout"; fi
  ls prefix/share/man/man1/covrad.1 prefix/share/bash-completion/completions/covrad
  use_programs prefix

  build_user core "${options[@]}" "${without_extras[@]}"
  build_user whole "${options[@]}" "-DCOMPONENTS=certified;io;testing"
  whole/read_and_compare
  if cmake -S user -B lacking "${options[@]}" -DCOMPONENTS=testing "${without_extras[@]}" >lacking.log 2>&1; then
    fail "a component was found without its dependencies"
  fi
  grep -F 'testing needs rapidcheck' lacking.log

  export PKG_CONFIG_PATH=$PWD/prefix/lib/pkgconfig LD_LIBRARY_PATH=$PWD/prefix/lib
  read -ra flags < <(pkg-config --cflags --libs covrad-certified)
  "$2" -std=c++20 ${3:+"$3"} user/solve_and_verify.cpp "${flags[@]}" -o solve_and_verify
  ./solve_and_verify >pkg-config.cert
  read -ra flags < <(pkg-config --libs covrad-io covrad-testing)
  "$2" ${3:+"$3"} whole/CMakeFiles/read_and_compare.dir/*.o "${flags[@]}" -o read_and_compare
  ./read_and_compare
}

prepare_release() {
  configure release COVRAD_BUILD_TESTS=ON
  compile release covrad-cli covrad-check covrad-testing
}

step_gcc_static() {
  go_outside
  prepare_release
  use_installed release g++
  # Each header stands alone, and only the testing kit's include another library than GMP and the standard one.
  find prefix/include -name '*.hpp' -print0 |
    xargs -0 -n 1 -P "$(cores)" g++ -std=c++20 -fsyntax-only -Iprefix/include -xc++ /dev/null -include
  if grep -rE '^#include' prefix/include --exclude-dir=testing | grep -vE '"covrad/|<covrad/|<gmpxx\.h>|<[a-z_]+>'; then
    fail "these installed headers need another library"
  fi
}

# The build under TSan is g++'s shared one.
step_gcc_shared() {
  go_outside
  configure tsan
  compile tsan covrad-cli covrad-check covrad-testing
  use_installed tsan g++ -fsanitize=thread
}

# This build has no unity files, which hide a missing #include, and a function that two sources define.
step_clang_shared() {
  go_outside
  configure shared
  compile shared all
  use_installed shared clang++
}

# This takes the last commit, and not the working tree.
step_clang_static_from_git() {
  go_outside
  build_user fetched -DCMAKE_CXX_COMPILER=clang++ "${without_extras[@]}" \
    "-DGIT_URL=file://$checkout" "-DGIT_TAG=$(git -C "$checkout" rev-parse HEAD)"
  if find fetched -name 'test-*' -o -name 'covrad-cli*' | grep .; then fail "FetchContent builds more than it must"; fi
}

step_checker_alone() {
  go_outside
  prepare_release
  use_programs "$checkout/build"
  cp -r "$checkout/certify/checker" checker
  (cd checker && grep '^g++ .* -o covrad-check$' "$checkout/docs/checker.md" | sh -e)
  checker/covrad-check line.cert
}

step_debian() {
  local library
  go_outside
  need dpkg-dev file:file lintian:lintian
  prepare_release
  quietly cpack --config "$checkout/build/CPackConfig.cmake" -B "$PWD"
  dpkg-deb --field covrad_*.deb Depends | tee depends
  for library in libgmp libmpfr libtbb libfmt libgeographiclib; do
    grep -qF "$library" depends || fail "the package does not depend on $library"
  done
  # Only a licence and a maintainer's address would mend these two.
  quietly lintian --allow-root --fail-on error --suppress-tags no-copyright-file,malformed-contact ./*.deb
  quietly apt-get install --simulate ./covrad_*.deb ./libcovrad-dev_*.deb
  dpkg-deb --extract covrad_*.deb unpacked
  use_programs unpacked/usr
  dpkg-deb --extract libcovrad-dev_*.deb unpacked
  build_user packaged "-DCMAKE_PREFIX_PATH=$PWD/unpacked/usr"
}
