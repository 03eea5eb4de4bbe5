(** Exact arithmetic in Q(√D). Fractions are not reduced, and D may be a square: nothing here divides. *)
Require Export Reals ZArith List Bool Lia Lra.
Require Export Spec.
Export ListNotations.
Open Scope R_scope.

Declare Scope number_scope.
Delimit Scope number_scope with num.
Bind Scope number_scope with number.

Definition fraction (a : Z) (c : positive) := {| whole := a; surd := 0; denominator := c |}.
Definition zero := fraction 0 1.
Definition one := fraction 1 1.

(** A number that comes from outside the proof. Extraction makes [positive] and [Z] the same type, so a [number]
    from there could have a denominator that is not positive. [adopt] mends that. *)
Record proposal := { proposed_whole : Z; proposed_surd : Z; proposed_denominator : Z }.
Definition propose x := Build_proposal (whole x) (surd x) (Zpos (denominator x)).
Definition adopt x := Build_number (proposed_whole x) (proposed_surd x) (Z.to_pos (proposed_denominator x)).

Section Arithmetic.
Context {D : field}.
Local Notation d := (Z.of_N radicand).

Definition opp x := Build_number (- whole x) (- surd x) (denominator x).

(** x + y over the denominator of x, which is k times that of y. *)
Definition add_over k x y := Build_number (whole x + k * whole y) (surd x + k * surd y) (denominator x).

(** Most denominators in a sum divide one another, and long sums stay short if that is noticed. *)
Definition add x y :=
  let cx := Zpos (denominator x) in
  let cy := Zpos (denominator y) in
  if (cx =? cy)%Z then Build_number (whole x + whole y) (surd x + surd y) (denominator x)
  else let k := (cx / cy)%Z in if (cx =? k * cy)%Z then add_over k x y
  else let k := (cy / cx)%Z in if (cy =? k * cx)%Z then add_over k y x
  else Build_number (whole x * cy + whole y * cx) (surd x * cy + surd y * cx) (denominator x * denominator y).

Definition sub x y := add x (opp y).

Definition mul x y :=
  Build_number (whole x * whole y + surd x * surd y * d) (whole x * surd y + surd x * whole y)
               (denominator x * denominator y).

Definition square x := mul x x.

(** Where the two terms differ in sign, their squares decide. *)
Definition nonneg x :=
  let a := whole x in
  let b := surd x in
  (if 0 <=? a then (0 <=? b) || (b * b * d <=? a * a) else (0 <? b) && (a * a <=? b * b * d))%Z.

Definition leb x y := nonneg (sub y x).
Definition ltb x y := negb (leb y x).
Definition eqb x y := leb x y && leb y x.
Definition larger x y := if leb x y then y else x.
Definition smaller x y := if leb x y then x else y.
Definition magnitude x := if nonneg x then x else opp x.

Lemma positive_pos c : 0 < IZR (Zpos c).
Proof. now apply IZR_lt. Qed.

Lemma radicand_root : IZR d = sqrt (IZR d) * sqrt (IZR d).
Proof. rewrite sqrt_sqrt; auto. apply IZR_le. lia. Qed.

Lemma value_fraction a c : value (fraction a c) = IZR a / IZR (Zpos c).
Proof. unfold value; simpl. lra. Qed.

Lemma value_zero : value zero = 0.
Proof. unfold zero. rewrite value_fraction. lra. Qed.

Lemma value_one : value one = 1.
Proof. unfold one. rewrite value_fraction. lra. Qed.

Lemma value_opp x : value (opp x) = - value x.
Proof. unfold value; cbn [opp whole surd denominator]. rewrite !opp_IZR. lra. Qed.

Lemma value_add_over k x y :
  Zpos (denominator x) = (k * Zpos (denominator y))%Z -> value (add_over k x y) = value x + value y.
Proof.
  intros E. pose proof (positive_pos (denominator x)) as X. pose proof (positive_pos (denominator y)).
  unfold value. cbn [add_over whole surd denominator]. rewrite E, mult_IZR in *. rewrite !plus_IZR, !mult_IZR.
  field. nra.
Qed.

Lemma value_add x y : value (add x y) = value x + value y.
Proof.
  pose proof (positive_pos (denominator x)). pose proof (positive_pos (denominator y)). unfold add.
  destruct (_ =? _)%Z eqn:E; [apply Z.eqb_eq in E|clear E].
  { unfold value. cbn [whole surd denominator]. rewrite !plus_IZR, E. lra. }
  destruct (_ =? _)%Z eqn:E; [now apply value_add_over, Z.eqb_eq|clear E].
  destruct (_ =? _)%Z eqn:E; [rewrite Rplus_comm; now apply value_add_over, Z.eqb_eq|].
  unfold value. cbn [whole surd denominator]. rewrite Pos2Z.inj_mul, !plus_IZR, !mult_IZR. field. lra.
Qed.

Lemma value_sub x y : value (sub x y) = value x - value y.
Proof. unfold sub. now rewrite value_add, value_opp. Qed.

Lemma value_mul x y : value (mul x y) = value x * value y.
Proof.
  pose proof (positive_pos (denominator x)). pose proof (positive_pos (denominator y)).
  unfold value; cbn [mul whole surd denominator]. rewrite Pos2Z.inj_mul, !plus_IZR, !mult_IZR.
  rewrite radicand_root at 1. field; lra.
Qed.

Lemma value_square x : value (square x) = value x * value x.
Proof. apply value_mul. Qed.

Lemma integer_leb a b : BoolSpec (IZR a <= IZR b) (IZR b < IZR a) (a <=? b)%Z.
Proof. destruct (Z.leb_spec a b); constructor; [now apply IZR_le|now apply IZR_lt]. Qed.

Lemma numerator_sign x :
  let v := IZR (whole x) + IZR (surd x) * sqrt (IZR d) in BoolSpec (0 <= v) (v < 0) (nonneg x).
Proof.
  unfold nonneg. cbv zeta. rewrite Z.ltb_antisym. pose proof (sqrt_pos (IZR d)) as Root.
  set (t := IZR (surd x) * sqrt (IZR d)).
  assert (Square : IZR (surd x * surd x * d) = t * t) by (rewrite !mult_IZR, radicand_root at 1; unfold t; ring).
  destruct (integer_leb 0 (whole x)).
  - destruct (integer_leb 0 (surd x)); [constructor; unfold t; nra|].
    assert (t <= 0) by (unfold t; nra). clearbody t.
    destruct (integer_leb (surd x * surd x * d) (whole x * whole x)) as [C|C];
      rewrite Square, mult_IZR in C; constructor; clear Square Root; nra.
  - destruct (integer_leb (surd x) 0); [constructor; unfold t; nra|].
    assert (0 <= t) by (unfold t; nra). clearbody t.
    destruct (integer_leb (whole x * whole x) (surd x * surd x * d)) as [C|C];
      rewrite Square, mult_IZR in C; constructor; clear Square Root; nra.
Qed.

Lemma nonneg_spec x : BoolSpec (0 <= value x) (value x < 0) (nonneg x).
Proof.
  pose proof (Rinv_0_lt_compat _ (positive_pos (denominator x))).
  unfold value, Rdiv. destruct (numerator_sign x); constructor; nra.
Qed.

Lemma leb_spec x y : BoolSpec (value x <= value y) (value y < value x) (leb x y).
Proof. unfold leb. destruct (nonneg_spec (sub y x)); constructor; rewrite value_sub in *; lra. Qed.

Lemma nonneg_true x : nonneg x = true -> 0 <= value x.
Proof. now destruct (nonneg_spec x). Qed.

Lemma leb_true x y : leb x y = true -> value x <= value y.
Proof. now destruct (leb_spec x y). Qed.

Lemma ltb_true x y : ltb x y = true -> value x < value y.
Proof. unfold ltb. now destruct (leb_spec y x). Qed.

Lemma eqb_true x y : eqb x y = true -> value x = value y.
Proof. intros [?%leb_true ?%leb_true]%andb_true_iff. lra. Qed.

Lemma value_larger x y : value (larger x y) = Rmax (value x) (value y).
Proof. unfold larger, Rmax. destruct (leb_spec x y), Rle_dec; lra. Qed.

Lemma value_smaller x y : value (smaller x y) = Rmin (value x) (value y).
Proof. unfold smaller, Rmin. destruct (leb_spec x y), Rle_dec; lra. Qed.

Lemma value_magnitude x : value (magnitude x) = Rabs (value x).
Proof. unfold magnitude, Rabs. destruct (nonneg_spec x), Rcase_abs; rewrite ?value_opp; lra. Qed.

(** t > 0 and t >= √s, with no root taken. *)
Definition exceeds t s := ltb zero t && leb s (square t).

Lemma exceeds_true t s : exceeds t s = true -> 0 < value t /\ value s <= value t * value t.
Proof. intros [P%ltb_true L%leb_true]%andb_true_iff. now rewrite value_zero in P; rewrite value_square in L. Qed.
End Arithmetic.

Global Opaque value add sub mul opp square nonneg leb ltb eqb larger smaller magnitude exceeds zero one.

#[export] Hint Rewrite @value_zero @value_one @value_opp @value_add @value_sub @value_mul @value_square
  @value_larger @value_smaller @value_magnitude : value.

Infix "+" := add : number_scope.
Infix "-" := sub : number_scope.
Infix "*" := mul : number_scope.
Notation "- x" := (opp x) : number_scope.

(** Turns each test that came out true into its statement about real numbers. *)
Ltac tests :=
  repeat match goal with
  | H : _ && _ = true |- _ => apply andb_true_iff in H; destruct H
  | H : nonneg _ = true |- _ => apply nonneg_true in H; autorewrite with value in H
  | H : leb _ _ = true |- _ => apply leb_true in H; autorewrite with value in H
  | H : ltb _ _ = true |- _ => apply ltb_true in H; autorewrite with value in H
  | H : eqb _ _ = true |- _ => apply eqb_true in H; autorewrite with value in H
  | H : exceeds _ _ = true |- _ => apply exceeds_true in H; autorewrite with value in H; destruct H
  end.
