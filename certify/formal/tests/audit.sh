#!/usr/bin/env bash
# audit.sh FOLDER THEORY...: the compiled theories in FOLDER prove what docs/formal.md says, from nothing but the axioms
# of the standard library's reals.
set -euo pipefail
sources=$(dirname "$(readlink -f "$0")")/..
compiled=$(readlink -f "$1")
shift

fail() {
  echo "audit: $*" >&2
  exit 1
}

axioms='ClassicalDedekindReals.sig_forall_dec
ClassicalDedekindReals.sig_not_dec
Classical_Prop.classic
FunctionalExtensionality.functional_extensionality_dep'

(($(wc -l <"$sources/theories/Spec.v") <= 150)) || fail "Spec.v has more than 150 lines"

# Coq does not see these: they would change the program and not the theorem.
! grep -nE '\bExtract (Inlined )?(Constant|Inductive)\b|\bExtraction Implicit\b' "$sources"/theories/*.v ||
  fail "a theory has an extraction directive of its own"
! grep -nE '\b(Obj|Marshal|Unix|Sys|Printf|external|exit|at_exit|stdout|open_\w+|print_\w+|input_value)\b|unsafe_|Format\.' \
  "$sources"/advice/*.ml || fail "the advice may only compute, in safe OCaml"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cat >"$scratch/Audit.v" <<'COQ'
Require Covrad.Spec Covrad.Checker.
Definition stated :
  forall help gap text D I claim, Checker.check help gap text = Spec.Accepted D I claim -> @Spec.true_of D I claim :=
  Checker.check_sound.
Definition both := (stated, Checker.check_reads).
Print Assumptions both.
COQ
assumed=$(coqc -q -R "$compiled" Covrad "$scratch/Audit.v" |
  sed -n '/^Axioms:$/d; s/^\([^ ]\+\).*/\1/p' | LC_ALL=C sort)
[[ $assumed == "$axioms" ]] || fail "the theorems assume: $assumed"

# -norec checks these theories again, and takes the installed standard library as it is.
modules=()
for theory in "$@"; do modules+=(-norec "Covrad.$theory"); done
summary=$(coqchk -silent -o -R "$compiled" Covrad "${modules[@]}" 2>&1) || fail "coqchk: $summary"
! grep -F Covrad. <<<"$summary" || fail "coqchk finds an axiom of ours"
(($(grep -c ': <none>$' <<<"$summary") == 3)) || fail "coqchk finds one of Coq's checks switched off: $summary"
echo "audit: $# theories checked again; the theorems assume only the 4 axioms of the reals"
