(** A certificate of either format, as the parser returns it. Each part keeps its line, for a rejection to name. *)
Require Import String.
Require Export Hint.

Inductive outcome (A : Type) := Ok (x : A) | Fail (line : Z) (condition : string).
Arguments Ok {A}.
Arguments Fail {A}.

(** A leaf may list points, each with or without a hint. *)
Inductive node :=
| Axis (i : nat) (c : number)
| Cut (h : half)
| Short (j : Z) (mentioned : list (Z * option hint)).

(** Each line of a balance has the index of a point. *)
Inductive evidence :=
| Tree (turned : bool) (root : box) (nodes : list (Z * node))  (* turned: in the plane (x + y, x - y) *)
| Masses (lines : list (Z * number))
| Pulls (lines : list (Z * direction))
| Determinators (middle : list number) (indices : list Z).

Record upper := { upper_line : Z; offered : solution }.
Record lower := { lower_line : Z; low_squared : number; shown_by : evidence }.

Inductive answer :=
| Reached (u : upper)
| Enclosed (u : upper) (l : lower)
| Refuted (squared : number) (l : lower).

Record certificate := { its_field : field; its_instance : instance; its_answer : answer }.
