(** The lower bound, from any kind of evidence. *)
Require Import String Permutation.
Require Export Tree Balance Planar.

Section Bound.
Context {D : field}.
Variables (e : encloser) (survey : surveyor) (I : instance).

Definition by_masses (bound : number) lines : bool :=
  match asked I, measured_by I with
  | Center, L2 => masses_balance (points I) (weights I) (dimension I) bound lines
  | _, _ => false
  end.

Definition by_pulls (bound : number) lines : bool :=
  match asked I with
  | Center => existsb (pulls_balance (points I) (weights I) (ruler_of e (dimension I) (measured_by I)) bound lines)
                      (efforts (measured_by I))
  | _ => false
  end.

Definition check_bound (l : lower) : outcome unit :=
  let balanced (test : bool) := if test then Ok tt else Fail (lower_line l) "balance" in
  let tree d m ps := check_tree (ruler_of e d m) survey ps (weights I) (low_squared l) (lower_line l) in
  if leb (low_squared l) zero then Ok tt else
  match shown_by l with
  | Tree false root nodes => tree (dimension I) (measured_by I) (points I) root nodes
  | Tree true root nodes =>
    match measured_by I with
    | L1 => if (dimension I =? 2)%nat then tree 2%nat Linf (long_map turn (points I)) root nodes
            else Fail (lower_line l) "dimension"
    | _ => Fail (lower_line l) "syntax"
    end
  | Masses lines => balanced (by_masses (low_squared l) lines)
  | Pulls lines => balanced (by_pulls (low_squared l) lines)
  | Determinators middle indices =>
    balanced (by_masses (low_squared l) (masses_of I middle indices) || by_pulls (low_squared l) (pulls_of I indices))
  end.

Section Against.
Variables (given : list R) (c : vector) (r : R).
Hypotheses (Posed : well_posed I) (Given : assignment I given) (Covers : covers I given c r).

Lemma given_permutation : Permutation (map value (weights I)) given.
Proof. unfold assignment in Given. destruct asked; now rewrite ?Given. Qed.

Lemma given_positive : Forall (Rlt 0) given.
Proof. rewrite <- given_permutation. apply Forall_map, Posed. Qed.

Lemma radius_nonneg : 0 <= r.
Proof.
  pose proof given_positive as U. destruct Posed as [Some_point _]. unfold covers in Covers.
  destruct Covers as [|p u ps us Near _]; [easy|]. apply Forall_inv in U.
  pose proof (distance_nonneg (dimension I) (measured_by I) p c). nra.
Qed.

Lemma covers_beats bound : r * r < bound -> beats (dimension I) (measured_by I) (points I) given bound c.
Proof.
  intros Less. pose proof given_positive as U. revert U. unfold beats.
  elim Covers; [constructor|]. intros p u ps us Near _ IH [U Rest]%Forall_cons_iff.
  constructor; [|auto]. split; [easy|].
  pose proof (distance_nonneg (dimension I) (measured_by I) p c) as N.
  eapply Rle_lt_trans; [exact (Rmult_le_compat _ _ _ _ N N Near Near)|]. assert (0 < u * u) by nra. nra.
Qed.

Lemma by_masses_sound bound lines : by_masses bound lines = true -> value bound <= r * r.
Proof.
  unfold by_masses, assignment, covers in *. destruct asked, measured_by; try easy. subst given.
  eauto using masses_balance_sound.
Qed.

Lemma by_pulls_sound bound lines : by_pulls bound lines = true -> value bound <= r * r.
Proof.
  unfold by_pulls, assignment, covers in *. destruct asked; try easy. subst given.
  intros (effort & _ & T)%existsb_exists. eauto using pulls_balance_sound.
Qed.

Lemma check_bound_squared l : check_bound l = Ok tt -> value (low_squared l) <= r * r.
Proof.
  unfold check_bound. destruct (leb_spec (low_squared l) zero) as [Z|_]; [rewrite value_zero in Z; nra|].
  pose proof given_permutation as P. pose proof (proj1 Posed) as Some_point.
  destruct shown_by as [[|] root nodes|lines|lines|middle indices].
  - intros T. apply Rnot_lt_le. intros B%covers_beats. destruct measured_by; try easy.
    destruct (Nat.eqb_spec (dimension I) 2) as [E|]; [|easy]. rewrite E in B. rewrite long_map_eq in T.
    apply turn_beats in B. revert B. eapply check_tree_sound; eauto. now intros N%map_eq_nil.
  - intros T. apply Rnot_lt_le. intros B%covers_beats. revert B. eapply check_tree_sound; eauto.
  - destruct by_masses eqn:T; [eauto using by_masses_sound|easy].
  - destruct by_pulls eqn:T; [eauto using by_pulls_sound|easy].
  - destruct (_ || _) eqn:T; [|easy]. apply orb_true_iff in T as [T|T]; eauto using by_masses_sound, by_pulls_sound.
Qed.
End Against.

Theorem check_bound_sound l : well_posed I -> check_bound l = Ok tt -> lower_bound I (root (low_squared l)).
Proof.
  intros Posed T given c r Given Covers. rewrite <- (sqrt_square r) by eauto using radius_nonneg.
  apply sqrt_le_1_alt. eauto using check_bound_squared.
Qed.
End Bound.
