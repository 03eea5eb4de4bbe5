(** Finite sums of reals, and vectors and boxes of exact numbers. Recursion here is as deep as the dimension, which
    the parser limits. *)
Require Export Number.

(** * Sums *)

Lemma sum_le d f g : (forall i, (i < d)%nat -> f i <= g i) -> sum d f <= sum d g.
Proof. induction d; intros H; simpl; [lra|]. apply Rplus_le_compat; auto. Qed.

Lemma sum_ext d f g : (forall i, (i < d)%nat -> f i = g i) -> sum d f = sum d g.
Proof. induction d; intros H; simpl; auto. f_equal; auto. Qed.

Lemma sum_linear d a b f g h :
  (forall i, (i < d)%nat -> h i = a * f i + b * g i) -> sum d h = a * sum d f + b * sum d g.
Proof. induction d; intros H; simpl; [lra|]. rewrite IHd, H by auto. lra. Qed.

Lemma sum_scale d a f : sum d (fun i => a * f i) = a * sum d f.
Proof. induction d; simpl; lra. Qed.

Lemma sum_zero d f : (forall i, (i < d)%nat -> f i = 0) -> sum d f = 0.
Proof. induction d; intros H; simpl; auto. rewrite IHd, H by auto. lra. Qed.

Lemma sum_nonneg d f : (forall i, 0 <= f i) -> 0 <= sum d f.
Proof. intros H. induction d; simpl; [|specialize (H d)]; lra. Qed.

Lemma sum_term d f i : (forall i, 0 <= f i) -> (i < d)%nat -> f i <= sum d f.
Proof.
  intros H. induction 1 as [|d]; simpl; [pose proof (sum_nonneg i f H)|specialize (H d)]; lra.
Qed.

Lemma sum_single d f i : (i < d)%nat -> (forall j, (j < d)%nat -> j <> i -> f j = 0) -> sum d f = f i.
Proof.
  induction 1 as [|d L IH]; intros Z; simpl.
  - rewrite sum_zero; [lra|]. intros. apply Z; lia.
  - rewrite IH, (Z d); auto; lia || lra.
Qed.

Lemma greatest_nonneg d f : 0 <= greatest d f.
Proof. induction d; simpl; [lra|]. eapply Rle_trans; [eassumption|apply Rmax_l]. Qed.

Lemma greatest_term d f i : (i < d)%nat -> f i <= greatest d f.
Proof. induction 1; simpl; [apply Rmax_r|]. eapply Rle_trans; [eassumption|apply Rmax_l]. Qed.

Lemma greatest_le d f g : (forall i, (i < d)%nat -> f i <= g i) -> greatest d f <= greatest d g.
Proof.
  intros H. induction d; simpl; [lra|].
  apply Rmax_lub; [eapply Rle_trans; [|apply Rmax_l]|eapply Rle_trans; [|apply Rmax_r]]; auto.
Qed.

Lemma dot_self_nonneg d v : 0 <= dot d v v.
Proof. apply sum_nonneg. intros. nra. Qed.

Lemma dot_difference d w x p : dot d w (fun i => x i - p i) = dot d w x - dot d w p.
Proof. unfold dot. induction d; simpl; lra. Qed.

(** * Exact vectors *)

Definition coordinate (v : list number) (i : nat) := nth i v zero.
Notation "v @ i" := (coordinate v i) (at level 9, i at level 8, format "v @ i").

Definition tabulate (d : nat) (f : nat -> number) := map f (seq 0 d).
Fixpoint on_all_axes (d : nat) (f : nat -> bool) := match d with O => true | S i => f i && on_all_axes i f end.

Lemma tabulate_at d f i : (i < d)%nat -> (tabulate d f)@i = f i.
Proof.
  intros. unfold coordinate, tabulate. rewrite (nth_indep _ _ (f O)) by now rewrite map_length, seq_length.
  now rewrite map_nth, seq_nth.
Qed.

Lemma on_all_axes_true d f i : on_all_axes d f = true -> (i < d)%nat -> f i = true.
Proof. intros A L. induction L; simpl in A; apply andb_true_iff in A; tauto. Qed.

Record box := { low : list number; high : list number }.

Section Exact.
Context {D : field}.

Fixpoint total d (f : nat -> number) := match d with O => zero | S i => (total i f + f i)%num end.
Fixpoint largest d (f : nat -> number) := match d with O => zero | S i => larger (largest i f) (f i) end.

Definition product d a v := total d (fun i => a@i * v@i)%num.
Definition difference d x p := tabulate d (fun i => x@i - p@i)%num.
Definition negated d v := tabulate d (fun i => - v@i)%num.
Definition add_multiple d v k a := tabulate d (fun i => v@i + k * a@i)%num.

Lemma coordinates_at v i : coordinates v i = value v@i.
Proof. unfold coordinates, coordinate. rewrite <- value_zero. apply map_nth. Qed.

Lemma value_total d f g : (forall i, (i < d)%nat -> value (f i) = g i) -> value (total d f) = sum d g.
Proof. induction d; intros H; simpl; autorewrite with value; auto. f_equal; auto. Qed.

Lemma value_largest d f g : (forall i, (i < d)%nat -> value (f i) = g i) -> value (largest d f) = greatest d g.
Proof. induction d; intros H; simpl; autorewrite with value; auto. f_equal; auto. Qed.

Lemma value_product d a v : value (product d a v) = dot d (coordinates a) (coordinates v).
Proof. apply value_total. intros. now rewrite value_mul, !coordinates_at. Qed.

Lemma dot_nil d x : dot d (coordinates []) x = 0.
Proof. apply sum_zero. intros [|i] _; apply Rmult_0_l. Qed.

Lemma dot_negated d v x : dot d (coordinates (negated d v)) x = - dot d (coordinates v) x.
Proof.
  replace (- _) with (-1 * dot d (coordinates v) x) by lra. unfold dot. rewrite <- sum_scale. apply sum_ext.
  intros. unfold negated. rewrite !coordinates_at, tabulate_at, value_opp by easy. lra.
Qed.

Lemma dot_add_multiple d v k a x :
  dot d (coordinates (add_multiple d v k a)) x = dot d (coordinates v) x + value k * dot d (coordinates a) x.
Proof.
  rewrite <- (Rmult_1_l (dot d (coordinates v) x)). apply sum_linear. intros. unfold add_multiple.
  rewrite !coordinates_at, tabulate_at by easy. autorewrite with value. lra.
Qed.

(** * Boxes *)

Definition inside d b (x : vector) := forall i, (i < d)%nat -> value (low b)@i <= x i <= value (high b)@i.

(** The least and the most of w . x over a box. *)
Definition least d w b := total d (fun i => w@i * (if nonneg w@i then low b else high b)@i)%num.
Definition most d w b := total d (fun i => w@i * (if nonneg w@i then high b else low b)@i)%num.

Lemma least_le d w b x : inside d b x -> value (least d w b) <= dot d (coordinates w) x.
Proof.
  intros B. unfold least. erewrite value_total by reflexivity. apply sum_le. intros i L%B.
  rewrite value_mul, coordinates_at. destruct (nonneg_spec w@i); nra.
Qed.

Lemma most_ge d w b x : inside d b x -> dot d (coordinates w) x <= value (most d w b).
Proof.
  intros B. unfold most. erewrite value_total by reflexivity. apply sum_le. intros i L%B.
  rewrite value_mul, coordinates_at. destruct (nonneg_spec w@i); nra.
Qed.

Definition point_box p := {| low := p; high := p |}.
Definition hull d a b :=
  {| low := tabulate d (fun i => smaller (low a)@i (low b)@i);
     high := tabulate d (fun i => larger (high a)@i (high b)@i) |}.

Lemma inside_point_box d p : inside d (point_box p) (coordinates p).
Proof. intros i _. rewrite coordinates_at. simpl. lra. Qed.

Lemma inside_hull d a b x : inside d a x \/ inside d b x -> inside d (hull d a b) x.
Proof.
  intros H i L. cbn [hull low high]. rewrite !tabulate_at, value_smaller, value_larger by easy.
  destruct H as [H|H]; specialize (H i L); unfold Rmin, Rmax; repeat destruct Rle_dec; lra.
Qed.
End Exact.

#[export] Hint Rewrite @value_product @dot_nil @dot_negated @dot_add_multiple : value.
