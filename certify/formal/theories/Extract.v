(** Extraction to OCaml. It uses three files of directives from Coq's standard library, and none of its own. *)
Require Import Extraction ExtrOcamlBasic ExtrOcamlString ExtrOcamlZBigInt.
Require Checker Tokens.

Extraction Blacklist List String Bool Nat.
Separate Extraction Checker.check Tokens.read_number.
