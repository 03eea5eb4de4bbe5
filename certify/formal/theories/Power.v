(** Real powers and p-norms, up to Hölder's inequality. *)
Require Import Vector.

Lemma power_zero y : power 0 y = 0.
Proof. unfold power. destruct Rle_dec; lra. Qed.

Lemma power_positive x y : 0 < x -> power x y = Rpower x y.
Proof. unfold power. destruct Rle_dec; lra. Qed.

Lemma power_pos x y : 0 < x -> 0 < power x y.
Proof. intros. rewrite power_positive by easy. apply exp_pos. Qed.

Lemma power_nonneg x y : 0 <= power x y.
Proof. unfold power. destruct Rle_dec; [lra|]. left. apply exp_pos. Qed.

Lemma power_le x z y : 0 < y -> x <= z -> power x y <= power z y.
Proof.
  intros Y L. unfold power at 1. destruct Rle_dec; [apply power_nonneg|].
  rewrite power_positive by lra. apply Rle_Rpower_l; lra.
Qed.

Lemma power_mult x z y : 0 <= x -> 0 <= z -> power (x * z) y = power x y * power z y.
Proof.
  intros [X| <-] [Z| <-]; rewrite ?Rmult_0_l, ?Rmult_0_r, ?power_zero; try lra.
  rewrite !power_positive by nra. symmetry. now apply Rpower_mult_distr.
Qed.

Lemma power_power x y z : 0 <= x -> power (power x y) z = power x (y * z).
Proof.
  intros [X| <-]; [|now rewrite !power_zero].
  rewrite power_positive by now apply power_pos. rewrite !power_positive by easy. apply Rpower_mult.
Qed.

Lemma power_one x : 0 <= x -> power x 1 = x.
Proof. intros [X| <-]; [|apply power_zero]. rewrite power_positive by easy. now apply Rpower_1. Qed.

Lemma power_plus x y z : 0 <= x -> power x (y + z) = power x y * power x z.
Proof. intros [X| <-]; [|rewrite !power_zero; lra]. rewrite !power_positive by easy. apply Rpower_plus. Qed.

Lemma power_inverse x y z : 0 <= x -> y * z = 1 -> power (power x y) z = x.
Proof. intros X E. now rewrite power_power, E, power_one. Qed.

(** The exponential lies above its tangent at ln x + ln y. *)
Lemma young x y p q : 0 <= x -> 0 <= y -> 0 < p -> 0 < q -> / p + / q = 1 ->
  x * y <= / p * power x p + / q * power y q.
Proof.
  intros X Y P Q E. pose proof (Rinv_0_lt_compat _ P) as P'. pose proof (Rinv_0_lt_compat _ Q) as Q'.
  pose proof (Rmult_le_pos _ _ (Rlt_le _ _ P') (power_nonneg x p)).
  pose proof (Rmult_le_pos _ _ (Rlt_le _ _ Q') (power_nonneg y q)).
  destruct X as [X| <-]; [|lra]. destruct Y as [Y| <-]; [|lra].
  rewrite !power_positive by easy. unfold Rpower. set (m := ln x + ln y).
  assert (Tangent : forall s, exp m * (1 + (s - m)) <= exp s).
  { intros s. replace s with (m + (s - m)) at 2 by lra. rewrite (exp_plus m).
    apply Rmult_le_compat_l; [left; apply exp_pos|apply exp_ineq1_le]. }
  eapply Rle_trans; [|apply Rplus_le_compat; apply Rmult_le_compat_l; try apply Tangent; lra].
  replace (x * y) with (exp m) by (unfold m; now rewrite exp_plus, !exp_ln). right.
  transitivity (exp m * ((/ p + / q) * (1 - m) + (ln x + ln y))); [rewrite E; fold m; ring|field; lra].
Qed.

Section Norm.
Variables (d : nat) (p : R).
Hypothesis P : 0 < p.

Lemma p_norm_monotone v w : (forall i, (i < d)%nat -> Rabs (v i) <= Rabs (w i)) -> p_norm d p v <= p_norm d p w.
Proof. intros H. apply power_le; [now apply Rinv_0_lt_compat|]. apply sum_le. intros. apply power_le; auto. Qed.

(** Coordinate by coordinate, v is within h times a vector x of the unit ball. *)
Definition scaled_within (v : vector) (h : R) (x : vector) :=
  (forall i, (i < d)%nat -> 0 <= x i /\ Rabs (v i) <= h * x i) /\ sum d (fun i => power (x i) p) <= 1.

Lemma p_norm_le v h x : 0 <= h -> scaled_within v h x -> p_norm d p v <= h.
Proof.
  intros H [Each Sum]. rewrite <- (power_inverse h p (/ p)) by (easy || field; lra).
  apply power_le; [now apply Rinv_0_lt_compat|].
  apply Rle_trans with (power h p * sum d (fun i => power (x i) p)); [|pose proof (power_nonneg h p); nra].
  rewrite <- sum_scale. apply sum_le. intros i [X L]%Each. rewrite <- power_mult by easy. now apply power_le.
Qed.

Lemma p_norm_attained v : exists x, scaled_within v (p_norm d p v) x.
Proof.
  set (f := fun i => power (Rabs (v i)) p). assert (F : forall i, 0 <= f i) by (intros; apply power_nonneg).
  destruct (sum_nonneg d f F) as [S|S].
  - pose proof (power_pos _ (/ p) S : 0 < p_norm d p v) as N. pose proof (Rinv_0_lt_compat _ N) as N'.
    exists (fun i => / p_norm d p v * Rabs (v i)). split.
    + intros i _. pose proof (Rabs_pos (v i)). split; [nra|right; field; lra].
    + apply Rmult_le_reg_l with (sum d f); [easy|]. rewrite <- sum_scale, Rmult_1_r. apply sum_le. intros i _.
      rewrite <- (power_inverse (sum d f) (/ p) p) by (lra || field; lra).
      change (power (sum d f) (/ p)) with (p_norm d p v). pose proof (Rabs_pos (v i)).
      rewrite <- power_mult by nra. right. unfold f. f_equal. field. lra.
  - exists (fun _ => 0). split; [|rewrite sum_zero; [lra|intros; apply power_zero]].
    intros i L%(sum_term d f i F). split; [lra|]. apply Rnot_lt_le. rewrite Rmult_0_r.
    intros Pos%(power_pos _ p). unfold f at 1 in L. lra.
Qed.
End Norm.

Lemma product_le_magnitudes a b : a * b <= Rabs a * Rabs b.
Proof. rewrite <- Rabs_mult. apply Rle_abs. Qed.

Theorem holder d p q w v : 0 < p -> 0 < q -> / p + / q = 1 -> dot d w v <= p_norm d q w * p_norm d p v.
Proof.
  intros P Q E. destruct (p_norm_attained d p P v) as (x & X & SX), (p_norm_attained d q Q w) as (y & Y & SY).
  assert (H : 0 <= p_norm d q w * p_norm d p v) by (apply Rmult_le_pos; apply power_nonneg).
  apply Rle_trans with (p_norm d q w * p_norm d p v * sum d (fun i => / p * power (x i) p + / q * power (y i) q)).
  - rewrite <- sum_scale. apply sum_le. intros i L. destruct (X i L), (Y i L).
    eapply Rle_trans; [|apply Rmult_le_compat_l; [exact H|now apply young]].
    eapply Rle_trans; [apply product_le_magnitudes|].
    eapply Rle_trans; [apply Rmult_le_compat; eauto using Rabs_pos|]. lra.
  - rewrite <- Rmult_1_r. apply Rmult_le_compat_l; [easy|].
    rewrite (sum_linear d (/ p) (/ q) (fun i => power (x i) p) (fun i => power (y i) q)) by easy.
    pose proof (Rinv_0_lt_compat _ P). pose proof (Rinv_0_lt_compat _ Q). nra.
Qed.
