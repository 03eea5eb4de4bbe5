(** What a verdict means. The theorem [check_sound] of Checker.v says that whenever the checker answers
    [Accepted D I s], the statement [true_of I s] at the end of this file holds. *)
Require String.
Require Import Reals List Permutation.
Open Scope R_scope.

(** * Exact numbers *)

(** All the numbers of one file have the form (a + b √D) / c, with the same natural number D. *)
Class field := { radicand : N }.
Record number := { whole : Z; surd : Z; denominator : positive }.

Section Meaning.
Context {D : field}.

(** [IZR] takes an integer to the same real number. *)
Definition value (x : number) : R :=
  (IZR (whole x) + IZR (surd x) * sqrt (IZR (Z.of_N radicand))) / IZR (Zpos (denominator x)).

(** * Distances *)

(** A vector has a real coordinate for each axis 0, 1, 2, ... In dimension d, only the first d are ever used. *)
Definition vector := nat -> R.
Definition coordinates (p : list number) : vector := fun i => nth i (map value p) 0.

(** f 0 + ... + f (d - 1), and the greatest of 0, f 0, ..., f (d - 1). *)
Fixpoint sum (d : nat) (f : nat -> R) : R := match d with O => 0 | S i => sum i f + f i end.
Fixpoint greatest (d : nat) (f : nat -> R) : R := match d with O => 0 | S i => Rmax (greatest i f) (f i) end.

Definition dot (d : nat) (a v : vector) : R := sum d (fun i => a i * v i).

(** x to the power y, for x >= 0 and y > 0. Coq's [Rpower] is exp (y ln x), which is not 0 at x = 0. *)
Definition power (x y : R) : R := if Rle_dec x 0 then 0 else Rpower x y.
Definition p_norm (d : nat) (p : R) (v : vector) : R := power (sum d (fun i => power (Rabs (v i)) p)) (/ p).

(** [Lp a b] has the exponent a / b. The unit ball of a polytope is where a . v <= 1 for each facet a. *)
Inductive metric := L2 | L1 | Linf | Lp (a b : positive) | Polytope (facets : list (list number)).

Definition norm (d : nat) (m : metric) (v : vector) : R :=
  match m with
  | L2 => sqrt (dot d v v)
  | L1 => sum d (fun i => Rabs (v i))
  | Linf => greatest d (fun i => Rabs (v i))
  | Lp a b => p_norm d (IZR (Zpos a) / IZR (Zpos b)) v
  | Polytope facets => fold_right Rmax 0 (map (fun a => dot d (coordinates a) v) facets)
  end.

(** From the point p to the center c. The order matters, since a polytope need not be symmetric. *)
Definition distance (d : nat) (m : metric) (p : list number) (c : vector) : R :=
  norm d m (fun i => c i - coordinates p i).

(** * The problem *)

Inductive question := Solve | Center | Decide.

(** The weights are those that the file lists, and then copies of its default weight. *)
Record instance := {
  asked : question;
  dimension : nat;
  measured_by : metric;
  points : list (list number);
  weights : list number
}.

Definition well_posed (I : instance) : Prop :=
  points I <> nil /\ length (weights I) = length (points I) /\ Forall (fun w => 0 < value w) (weights I).

(** An assignment lists the weight that each point is given. It hands out the weights in any order, except that
    under [Center] the i-th point keeps the i-th weight. *)
Definition assignment (I : instance) (given : list R) : Prop :=
  match asked I with
  | Center => given = map value (weights I)
  | Solve | Decide => Permutation (map value (weights I)) given
  end.

(** Each point is within r times its weight of the center c. [Forall2] pairs off two lists of the same length. *)
Definition covers (I : instance) (given : list R) (c : vector) (r : R) : Prop :=
  Forall2 (fun p u => distance (dimension I) (measured_by I) p c <= r * u) (points I) given.

(** No assignment and no center, anywhere in real space, reach a radius below [low]. *)
Definition lower_bound (I : instance) (low : R) : Prop :=
  forall given c r, assignment I given -> covers I given c r -> low <= r.

(** * What each status claims *)

(** Files hold the squares of radii. A file need not list an assignment. *)
Record solution := { radius_squared : number; center : list number; listed : option (list number) }.

Definition root (squared : number) : R := sqrt (value squared).
Definition radius (s : solution) : R := root (radius_squared s).

(** The center reaches the radius under some assignment, which is the listed one if there is one. *)
Definition reaches (I : instance) (s : solution) : Prop :=
  exists given, assignment I given /\ covers I given (coordinates (center s)) (radius s) /\
                forall l, listed s = Some l -> given = map value l.

Inductive status :=
| Optimal (s : solution)
| Within_gap (s : solution) (low_squared gap : number)
| Bounded (s : solution) (low_squared : number)
| Feasible (s : solution)
| Infeasible (squared : number).

Definition true_of (I : instance) (claim : status) : Prop :=
  well_posed I /\
  match claim with
  | Optimal s => reaches I s /\ lower_bound I (radius s)
  | Within_gap s low gap => reaches I s /\ lower_bound I (root low) /\ radius s <= root low * (1 + value gap)
  | Bounded s low => reaches I s /\ lower_bound I (root low)
  | Feasible s => reaches I s
  | Infeasible squared => exists low, root squared < low /\ lower_bound I low
  end.

End Meaning.

(** A rejection claims nothing. It names a line of the file and a condition. *)
Inductive verdict :=
| Accepted (D : field) (I : instance) (claim : status)
| Rejected (line : Z) (condition : String.string).
