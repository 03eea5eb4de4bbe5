# shellcheck shell=bash
# CI's steps that read the code.

# The files of the project that match the patterns, committed or not.
project_files() { git ls-files --cached --others --exclude-standard -- "$@"; }

# scripts EXTENSION INTERPRETERS: the files with that extension, or with one of those on their first line.
scripts() {
  {
    project_files "*.$1"
    git grep --untracked -nIE "^#!.*\\b($2)\$" | sed -n 's/:1:#!.*//p'
  } | sort -u
}

step_format() {
  need git:git clang-format:clang-format
  project_files '*.cpp' '*.hpp' | xargs clang-format --dry-run --Werror
}

step_shell() {
  need git:git shellcheck:shellcheck
  { scripts sh 'bash|sh' && project_files '*.bash'; } | xargs shellcheck --external-sources
}

step_python() {
  local folder files
  need git:git python3:python3
  python_environment lint .ci/requirements.txt
  mapfile -t files < <(scripts py python3 && project_files '*.pyi')
  build/lint/bin/ruff check "${files[@]}"
  build/lint/bin/ruff format --diff "${files[@]}"
  # Scripts import their neighbours, so each folder is a program of its own.
  for folder in $(dirname "${files[@]}" | sort -u); do
    printf '%s\n' "${files[@]}" | grep -x "$folder/[^/]*" | xargs build/lint/bin/mypy --scripts-are-modules
  done
}

need_for_tidy() {
  need_for_fuzzers
  need_for_benchmark
  need_for_package
  need git:git clang-tidy:clang-tidy
}

# Most of clang-tidy's time goes into headers, so it reads the unity files of a configuration that has every target.
step_tidy() {
  local units unread
  configure tidy
  units=$(sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build/tidy/compile_commands.json)
  unread=$(project_files '*.cpp' | while read -r file; do
    grep -qF "/$file" <<<"$units" || grep -rqF --include='unity_*' "/$file\"" build/tidy || echo "$file"
  done)
  [[ -z $unread ]] || fail "no target has these files: $unread"
  xargs -d '\n' -n 1 -P "$(cores)" clang-tidy --quiet -p build/tidy <<<"$units" 2>&1 |
    sed '/^[0-9]* warnings\? generated\.$/d'
}
