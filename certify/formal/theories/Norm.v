(** What the proofs need to know of each norm, over the reals. *)
Require Export Vector.
Require Import Power.

Lemma exponent_pos a b : 0 < IZR (Zpos a) / IZR (Zpos b).
Proof. apply Rdiv_lt_0_compat; apply positive_pos. Qed.

(** The sum of the squares of t w - s v is not negative, for s = w . w and t = w . v. *)
Lemma cauchy_schwarz d w v : dot d w v * dot d w v <= dot d w w * dot d v v.
Proof.
  assert (Squares : forall s t, 0 <= t * t * dot d w w - 2 * s * t * dot d w v + s * s * dot d v v).
  { intros s t. unfold dot. induction d; simpl; [lra|].
    pose proof (Rle_0_sqr (t * w d - s * v d)) as S. unfold Rsqr in S. lra. }
  destruct (dot_self_nonneg d w) as [W|W].
  - specialize (Squares (dot d w w) (dot d w v)). apply Rmult_le_reg_l with (dot d w w); lra.
  - specialize (Squares (dot d w v) (dot d v v + 1)). rewrite <- W in *. pose proof (dot_self_nonneg d v). nra.
Qed.

Lemma dot_le_greatest_sum d w v : dot d w v <= greatest d (fun i => Rabs (w i)) * sum d (fun i => Rabs (v i)).
Proof.
  rewrite <- sum_scale. apply sum_le. intros i L. eapply Rle_trans; [apply product_le_magnitudes|].
  apply Rmult_le_compat_r; [apply Rabs_pos|]. now apply (greatest_term d (fun i => Rabs (w i))).
Qed.

Lemma dot_comm d w v : dot d w v = dot d v w.
Proof. apply sum_ext. intros. lra. Qed.

Section Norm.
Context {D : field}.

Lemma norm_nonneg d m v : 0 <= norm d m v.
Proof.
  destruct m; simpl;
    [apply sqrt_pos|apply sum_nonneg; intros; apply Rabs_pos|apply greatest_nonneg|apply power_nonneg|].
  induction facets; simpl; [lra|]. eapply Rle_trans; [eassumption|apply Rmax_r].
Qed.

Lemma distance_nonneg d m p x : 0 <= distance d m p x.
Proof. apply norm_nonneg. Qed.

Lemma l2_squared d v : norm d L2 v * norm d L2 v = dot d v v.
Proof. apply sqrt_sqrt, dot_self_nonneg. Qed.

Lemma facet_le_norm d facets a v : In a facets -> dot d (coordinates a) v <= norm d (Polytope facets) v.
Proof.
  simpl. induction facets; simpl; [easy|]. intros [->|I]; [apply Rmax_l|]. eapply Rle_trans; [|apply Rmax_r]; auto.
Qed.

Definition is_polytope m := match m with Polytope _ => true | _ => false end.

Lemma norm_monotone d m v w : is_polytope m = false ->
  (forall i, (i < d)%nat -> Rabs (v i) <= Rabs (w i)) -> norm d m v <= norm d m w.
Proof.
  intros M H. destruct m; simpl; [|now apply sum_le|now apply greatest_le| |easy].
  - apply sqrt_le_1_alt, sum_le. intros i L%H. now apply Rsqr_le_abs_1.
  - apply p_norm_monotone; [apply exponent_pos|easy].
Qed.

Lemma norm_ext d m v w : (forall i, (i < d)%nat -> v i = w i) -> norm d m v = norm d m w.
Proof.
  intros H. destruct (is_polytope m) eqn:M.
  - destruct m; try easy. simpl. f_equal. apply map_ext. intros a. apply sum_ext. intros i ->%H. easy.
  - apply Rle_antisym; apply norm_monotone; auto; intros i ->%H; lra.
Qed.
End Norm.
