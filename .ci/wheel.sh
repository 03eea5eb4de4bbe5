# shellcheck shell=bash
# CI's step that packages covrad for Python, and installs it as others do, from outside the checkout.

# use_package ENVIRONMENT
use_package() {
  "$1/bin/python" -c 'import covrad; r = covrad.solve([[0], [4], [10]], ["0.1"]); assert r.verified and r.radius == 60/11'
  use_programs "$1"
}

# fresh_install ENVIRONMENT PIP-ARGUMENT...
fresh_install() {
  python3 -m venv --without-pip "$1"
  quietly python3 -m pip --python "$1/bin/python" install --no-compile "${@:2}"
}

# shellcheck disable=SC2154 # go_outside sets the variables.
step_wheel() {
  local tools=$PWD/build/wheel-env/bin
  # No optimization, and a build folder inside the source, so that ccache serves the second build from the first.
  local settings=(-Ccmake.build-type=None -Cbuild-dir=build -Ccmake.define.CMAKE_CXX_COMPILER_LAUNCHER=ccache)
  need_for_package
  need ccache:ccache
  PIP_COMPILE=false python_environment wheel-env .ci/wheel-requirements.txt
  go_outside
  export PATH=$tools:$PATH TMPDIR=$outside CCACHE_DIR=$outside/ccache CCACHE_BASEDIR=$outside

  # This makes the sdist, and the wheel from that.
  quietly python3 -m build --outdir dist "${settings[@]}" "$checkout"
  quietly auditwheel repair --wheel-dir repaired dist/*.whl
  fresh_install from-wheel repaired/*.whl
  use_package from-wheel
  if ldd from-wheel/lib/*/site-packages/covrad/*.so | grep -E 'gmp|mpfr|tbb|fmt|Geographic' | grep -v covrad.libs; then
    fail "the repaired wheel needs these libraries of the system"
  fi

  # This takes the last commit, and not the working tree.
  fresh_install from-git "${settings[@]}" "git+file://$checkout@$(git -C "$checkout" rev-parse HEAD)"
  use_package from-git

  tar -xf dist/*.tar.gz
  if python3 -m build --wheel --no-isolation -Ccmake.define.CMAKE_DISABLE_FIND_PACKAGE_MPFR=ON covrad-*/ &>lacking.log; then
    fail "the package was built without MPFR"
  fi
  grep -F 'apt-get install libmpfr-dev' lacking.log

  # The tests that `./run test` skips for want of a large library, and the examples.
  PYTHONPATH=$(echo "$PWD"/from-wheel/lib/*/site-packages) python3 -B -m pytest -k 'frame or crs or plot or solvers' \
    "$checkout/certify/python/tests" "$checkout/docs/examples/solvers"
}
