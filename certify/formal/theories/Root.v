(** The root's box holds a center that beats the bound, if there is one anywhere. *)
Require Import Permutation.
Require Export Levels.

Section Root.
Context {D : field}.
Variable d : nat.

Definition contains (outer inner : box) : bool :=
  on_all_axes d (fun i => leb (low outer)@i (low inner)@i && leb (high inner)@i (high outer)@i).

(** Some facet lies along axis i, and measures [margin] along it as at least √reach. *)
Definition side_is_far (facets : list (list number)) (reach : number) (i : nat) (margin : number) : bool :=
  existsb (fun a => on_all_axes d (fun j => (j =? i)%nat || eqb a@j zero) && exceeds (a@i * margin) reach) facets.

(** [places] holds the points. *)
Definition root_suffices (m : metric) (levels : table level) (bound : number) (root places : box) : bool :=
  contains root places &&
  match m, get levels 1 with
  | Polytope facets, Some l =>
    let far := side_is_far facets (bound * square (speed l)) in
    (0 <? needed l)%Z &&
    on_all_axes d (fun i => far i ((low root)@i - (low places)@i)%num && far i ((high root)@i - (high places)@i)%num)
  | Polytope _, None => false
  | _, _ => true
  end.

Lemma contains_sound outer inner x : contains outer inner = true -> inside d inner x -> inside d outer x.
Proof. intros C I i L. specialize (I i L). apply (on_all_axes_true _ _ _ C) in L. tests. lra. Qed.

Definition clamp (b : box) (x : vector) : vector := fun i => Rmax (value (low b)@i) (Rmin (value (high b)@i) (x i)).

Lemma clamp_inside b x p : inside d b p -> inside d b (clamp b x).
Proof. intros P i L%P. unfold clamp, Rmin. destruct Rle_dec; unfold Rmax; destruct Rle_dec; lra. Qed.

Lemma clamp_nearer m b x p : is_polytope m = false -> inside d b (coordinates p) ->
  distance d m p (clamp b x) <= distance d m p x.
Proof.
  intros M P. apply norm_monotone; [easy|]. intros i L%P.
  apply Rsqr_le_abs_0. unfold Rsqr, clamp, Rmin. destruct Rle_dec; unfold Rmax; destruct Rle_dec; nra.
Qed.

(** A point that is near x is not [margin] or more behind it along the axis. *)
Lemma side_is_far_sound facets reach i margin x p : (i < d)%nat ->
  side_is_far facets reach i margin = true -> near d (Polytope facets) x (value reach) p = true ->
  exists a, 0 < a * value margin /\ a * (x i - coordinates p i) < a * value margin.
Proof.
  intros L (a & A & [Along Far]%andb_true_iff)%existsb_exists. unfold near. destruct Rlt_dec as [Near|]; [|easy].
  intros _. tests. exists (value a@i). split; [easy|].
  apply (facet_le_norm d _ _ (fun i => x i - coordinates p i)) in A. fold (distance d (Polytope facets) p x) in A.
  unfold dot in A. rewrite (sum_single d _ i L), (coordinates_at a) in A.
  - eapply Rle_lt_trans; [exact A|]. pose proof (distance_nonneg d (Polytope facets) p x). nra.
  - intros j J N%Nat.eqb_neq. apply (on_all_axes_true _ _ _ Along) in J. rewrite N in J. simpl in J. tests.
    rewrite (coordinates_at a), J. lra.
Qed.

Lemma count_some {A} (f : A -> bool) l : (0 < count f l)%Z -> exists x, In x l /\ f x = true.
Proof.
  intros C. apply existsb_exists. induction l; cbn [count existsb] in *; [easy|]. destruct (f a); auto.
Qed.

Theorem root_suffices_sound m ps weights given bound root places x :
  root_suffices m (levels_of weights) bound root places = true ->
  ps <> [] -> (forall p, In p ps -> inside d places (coordinates p)) ->
  Permutation (map value weights) given -> beats d m ps given (value bound) x ->
  exists y, inside d root y /\ beats d m ps given (value bound) y.
Proof.
  intros [Contains Sides]%andb_true_iff Some_point Places P B. destruct (is_polytope m) eqn:M.
  - exists x. split; [|easy]. destruct m; try discriminate M. destruct get as [l|] eqn:G; [|discriminate].
    apply andb_true_iff in Sides as [Needed%Z.ltb_lt Sides]. apply (counting _ _ _ _ _ _ _ P B) in G.
    destruct (count_some _ _ (Z.lt_le_trans _ _ _ Needed G)) as (p & I%Places & Near). intros i L.
    pose proof (on_all_axes_true _ _ _ Sides L) as [Low High]%andb_true_iff.
    destruct (side_is_far_sound _ _ _ _ _ _ L Low Near) as (a & A).
    destruct (side_is_far_sound _ _ _ _ _ _ L High Near) as (b & B').
    specialize (I i L). apply (on_all_axes_true _ _ _ Contains) in L. clear Low High Sides Near.
    tests. rewrite value_sub in *. assert (a < 0) by nra. assert (0 < b) by nra. split; [clear B'|clear A]; nra.
  - exists (clamp root x). split.
    + destruct ps as [|p ps]; [easy|]. eapply clamp_inside, contains_sound, Places; [easy|now left].
    + eapply Forall2_weaken; [|exact B]. cbv beta. intros p u I [U Near]. split; [easy|].
      pose proof (clamp_nearer m root x p M (contains_sound _ _ _ Contains (Places p I))).
      pose proof (distance_nonneg d m p (clamp root x)). nra.
Qed.
End Root.
