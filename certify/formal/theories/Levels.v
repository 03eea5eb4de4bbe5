(** Levels, and the counting lemma: a center that beats a bound has many points near it at every level. *)
Require Import Permutation.
Require Export Hint Lists.

(** At least [needed] weights are at most [speed]. *)
Record level := { speed : number; needed : Z }.

Section Levels.
Context {D : field}.

Fixpoint add_levels (sorted : list number) (current : level) (done : table level) : table level :=
  match sorted with
  | [] => push done current
  | w :: sorted =>
    let more := Z.succ (needed current) in
    if leb w (speed current) then add_levels sorted (Build_level (speed current) more) done
    else add_levels sorted (Build_level w more) (push done current)
  end.

Definition levels_of (weights : list number) : table level :=
  match sort leb weights with [] => empty_table | w :: sorted => add_levels sorted (Build_level w 1) empty_table end.

Definition at_most (u w : R) : bool := if Rle_dec w u then true else false.
Definition is_level (ws : list R) (l : level) := (needed l <= count (at_most (value (speed l))) ws)%Z.

Lemma add_levels_sound ws sorted : forall current done, every (is_level ws) done ->
  (forall u, value (speed current) <= u ->
             (needed current + count (at_most u) (map value sorted) <= count (at_most u) ws)%Z) ->
  every (is_level ws) (add_levels sorted current done).
Proof.
  assert (Now : forall l current,
    (forall u, value (speed current) <= u -> (needed current + count (at_most u) l <= count (at_most u) ws)%Z) ->
    is_level ws current).
  { intros l current H. specialize (H _ (Rle_refl _)). pose proof (count_range (at_most (value (speed current))) l).
    unfold is_level. lia. }
  induction sorted as [|w sorted IH]; intros current done Done Rest; cbn [add_levels]; [eauto using every_push|].
  destruct (leb_spec w (speed current)); (apply IH; [eauto using every_push|]); cbn [speed needed]; intros u U;
    (eapply Z.le_trans; [|apply Rest; lra]); cbn [map count]; unfold at_most at 2; destruct Rle_dec; lia || lra.
Qed.

Lemma levels_of_sound weights : every (is_level (map value weights)) (levels_of weights).
Proof.
  unfold levels_of. pose proof (Permutation_map value (sort_permutation leb weights)) as P.
  destruct sort as [|w sorted]; [apply every_empty|]. apply add_levels_sound; [apply every_empty|].
  cbn [speed needed]. intros u U. rewrite <- (count_permutation _ _ _ P). cbn [map count]. unfold at_most at 2.
  destruct Rle_dec; lia || lra.
Qed.

(** The center x has a squared cost below [bound] under this assignment. *)
Definition beats d m (ps : list (list number)) (given : list R) (bound : R) (x : vector) :=
  Forall2 (fun p u => 0 < u /\ distance d m p x * distance d m p x < bound * (u * u)) ps given.

Definition crowded d m ps (bound : number) (x : vector) (l : level) :=
  (needed l <= count (near d m x (value (bound * square (speed l)))) ps)%Z.

Lemma counting d m ps weights given bound x :
  Permutation (map value weights) given -> beats d m ps given (value bound) x ->
  every (crowded d m ps bound x) (levels_of weights).
Proof.
  intros P B j l L%levels_of_sound. eapply Z.le_trans; [exact L|]. rewrite (count_permutation _ _ _ P).
  autorewrite with value. generalize (value (speed l)). intros u. clear - B.
  induction B as [|p w ps given [W Near] _ IH]; cbn [count]; [easy|]. apply Z.add_le_mono; [|easy].
  unfold at_most, near. destruct Rle_dec, Rlt_dec; try easy. exfalso.
  assert (0 <= distance d m p x * distance d m p x) by nra. assert (0 < w * w <= u * u) by nra.
  assert (0 < value bound) by nra. nra.
Qed.
End Levels.
