(** An upper bound on a p-norm, for p = a / b, with no root taken.

    If |v_i| <= h z_i^b on each axis, and the z_i^a add up to at most 1, then the norm of v is at most h. The advice
    proposes h and the z_i. All these powers lie between 0 and 1, so fixed point with directed rounding serves. *)
Require Import Norm Power.

(** Each of the [roots] is a z_i times [scale]. *)
Record enclosure := { scale : Z; roots : list Z; ceiling : proposal }.

Fixpoint raise (times : Z -> Z -> Z) (z : Z) (n : positive) : Z :=
  match n with
  | xH => z
  | xO n => let y := raise times z n in times y y
  | xI n => let y := raise times z n in times z (times y y)
  end.

Definition times_down (s x y : Z) := (x * y / s)%Z.
Definition times_up (s x y : Z) := (- (- (x * y) / s))%Z.

Section Rounding.
Variable s : positive.
Let real (x : Z) := IZR x / IZR (Zpos s).

Lemma real_le x y : (x <= y)%Z -> real x <= real y.
Proof. intros ?%IZR_le. apply Rmult_le_compat_r; auto. left. apply Rinv_0_lt_compat, positive_pos. Qed.

Lemma real_nonneg x : (0 <= x)%Z -> 0 <= real x.
Proof. intros H%real_le. unfold real in *. lra. Qed.

Lemma real_product x y : real x * real y = real (x * y) / IZR (Zpos s).
Proof. unfold real. rewrite mult_IZR. lra. Qed.

Lemma real_scaled x : real x = real (Zpos s * x) / IZR (Zpos s).
Proof. unfold real. rewrite mult_IZR. pose proof (positive_pos s). field. lra. Qed.

Lemma times_down_le x y X Y : 0 <= real x <= X -> 0 <= real y <= Y -> 0 <= real (times_down (Zpos s) x y) <= X * Y.
Proof.
  intros Hx Hy. pose proof (Rinv_0_lt_compat _ (positive_pos s)). split.
  - apply real_nonneg, Z.div_pos; [|easy]. apply Z.mul_nonneg_nonneg; apply le_IZR; unfold real in *; nra.
  - apply Rle_trans with (real x * real y); [|apply Rmult_le_compat; lra]. rewrite real_product, real_scaled.
    apply Rmult_le_compat_r; [lra|]. now apply real_le, Z.mul_div_le.
Qed.

Lemma times_up_ge x y X Y : 0 <= X <= real x -> 0 <= Y <= real y -> 0 <= X * Y <= real (times_up (Zpos s) x y).
Proof.
  intros Hx Hy. pose proof (Rinv_0_lt_compat _ (positive_pos s)). split; [now apply Rmult_le_pos|].
  apply Rle_trans with (real x * real y); [apply Rmult_le_compat; lra|].
  rewrite real_product, (real_scaled (times_up _ _ _)). apply Rmult_le_compat_r; [lra|]. apply real_le.
  unfold times_up. pose proof (Z.mul_div_le (- (x * y)) (Zpos s)). lia.
Qed.

(** Any relation that products keep holds between [raise] and the true power. *)
Lemma raise_related times (related : Z -> R -> Prop) z x : 0 <= x -> related z x ->
  (forall a b A B, related a A -> related b B -> related (times a b) (A * B)) ->
  forall n, related (raise times z n) (power x (IZR (Zpos n))).
Proof.
  intros X Base Step. induction n; cbn [raise]; [| |now rewrite power_one].
  - replace (Zpos n~1) with (1 + (Zpos n + Zpos n))%Z by lia. rewrite !plus_IZR, !power_plus, power_one; auto.
  - replace (Zpos n~0) with (Zpos n + Zpos n)%Z by lia. rewrite plus_IZR, power_plus; auto.
Qed.

Lemma raise_down z n : (0 <= z)%Z -> real (raise (times_down (Zpos s)) z n) <= power (real z) (IZR (Zpos n)).
Proof.
  intros H%real_nonneg. apply (raise_related _ (fun a A => 0 <= real a <= A)); auto using times_down_le. lra.
Qed.

Lemma raise_up z n : (0 <= z)%Z -> power (real z) (IZR (Zpos n)) <= real (raise (times_up (Zpos s)) z n).
Proof.
  intros H%real_nonneg. apply (raise_related _ (fun a A => 0 <= A <= real a)); auto using times_up_ge. lra.
Qed.
End Rounding.

Section Enclose.
Context {D : field}.

Definition enclose (d : nat) (a b : positive) (v : list number) (e : enclosure) : option number :=
  let s := Z.to_pos (scale e) in
  let h := adopt (ceiling e) in
  let powered times n i := fraction (raise (times (Zpos s)) (Z.abs (nth i (roots e) 0%Z)) n) s in
  if nonneg h && on_all_axes d (fun i => leb (magnitude v@i) (h * powered times_down b i))
     && leb (total d (powered times_up a)) one
  then Some h else None.

Lemma enclose_sound d a b v e h : enclose d a b v e = Some h -> norm d (Lp a b) (coordinates v) <= value h.
Proof.
  unfold enclose. set (s := Z.to_pos (scale e)). destruct (_ && _) eqn:T; [|easy]. intros [= <-].
  apply andb_true_iff in T as [[H%nonneg_true Each]%andb_true_iff Sum%leb_true].
  set (z i := IZR (Z.abs (nth i (roots e) 0%Z)) / IZR (Zpos s)).
  apply p_norm_le with (x := fun i => power (z i) (IZR (Zpos b))); [apply exponent_pos|easy|]. split.
  - intros i L. split; [apply power_nonneg|]. apply (on_all_axes_true _ _ _ Each) in L. tests.
    rewrite coordinates_at. eapply Rle_trans; [exact L|]. apply Rmult_le_compat_l; [easy|].
    rewrite value_fraction. apply raise_down, Z.abs_nonneg.
  - rewrite value_one in Sum. eapply Rle_trans; [|exact Sum]. erewrite value_total by (intros; apply value_fraction).
    apply sum_le. intros i _. rewrite power_power by apply real_nonneg, Z.abs_nonneg.
    replace (IZR (Zpos b) * _) with (IZR (Zpos a)) by (pose proof (positive_pos b); field; lra).
    apply raise_up, Z.abs_nonneg.
Qed.
End Enclose.
