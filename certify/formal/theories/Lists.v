(** Lists as long as the input. Every function here that is extracted runs in bounded stack, unlike the standard
    library's [map], [length] and [app]. *)
Require Import ZArith List Bool Lia Permutation.
Import ListNotations.
Local Open Scope Z_scope.

Definition reverse {A} (l : list A) := rev_append l [].
Definition long_map {A B} (f : A -> B) (l : list A) := reverse (fold_left (fun done x => f x :: done) l []).
Definition size {A} (l : list A) : Z := fold_left (fun n _ => Z.succ n) l 0.

Lemma long_map_eq {A B} (f : A -> B) l : long_map f l = map f l.
Proof.
  unfold long_map, reverse. rewrite <- rev_alt. change (map f l) with (rev [] ++ map f l). generalize (@nil B).
  induction l; intros done; simpl; [now rewrite app_nil_r|]. rewrite IHl. simpl. now rewrite <- app_assoc.
Qed.

Lemma size_eq {A} (l : list A) : size l = Z.of_nat (length l).
Proof.
  unfold size. rewrite <- (Z.add_0_l (Z.of_nat _)). generalize 0.
  induction l; intros n; cbn [fold_left length]; [|rewrite IHl]; lia.
Qed.

Fixpoint all_pairs {A B} (f : A -> B -> bool) (l : list A) (m : list B) : bool :=
  match l, m with
  | [], [] => true
  | x :: l, y :: m => f x y && all_pairs f l m
  | _, _ => false
  end.

Lemma all_pairs_sound {A B C} (f : A -> B -> bool) (g : B -> C) (P : A -> C -> Prop) l m :
  (forall x y, In y m -> f x y = true -> P x (g y)) -> all_pairs f l m = true -> Forall2 P l (map g m).
Proof.
  revert m. induction l; intros [|y m] H; simpl in *; try easy. intros [? ?]%andb_true_iff. constructor; auto.
Qed.

Lemma Forall2_weaken {A B} (P Q : A -> B -> Prop) l m :
  (forall x y, In x l -> P x y -> Q x y) -> Forall2 P l m -> Forall2 Q l m.
Proof. intros H F. induction F; constructor; simpl in *; auto. Qed.

(** The i-th members of two lists, from 1. *)
Fixpoint pair_at {A B} (i : Z) (l : list A) (m : list B) : option (A * B) :=
  match l, m with
  | x :: l, y :: m => if i =? 1 then Some (x, y) else pair_at (Z.pred i) l m
  | _, _ => None
  end.

Lemma pair_at_related {A B C} (g : B -> C) (P : A -> C -> Prop) l : forall m i x y,
  Forall2 P l (map g m) -> pair_at i l m = Some (x, y) -> P x (g y).
Proof.
  induction l; intros [|b m] i x y F; simpl; try easy. inversion_clear F.
  destruct (i =? 1); [now intros [= <- <-]|eauto].
Qed.

(** * Counting, for proofs only *)

Fixpoint count {A} (f : A -> bool) (l : list A) : Z :=
  match l with [] => 0 | x :: l => (if f x then 1 else 0) + count f l end.

Lemma count_permutation {A} (f : A -> bool) l m : Permutation l m -> count f l = count f m.
Proof. induction 1; cbn [count]; lia. Qed.

Lemma count_range {A} (f : A -> bool) l : 0 <= count f l <= size l.
Proof. rewrite size_eq. induction l; cbn [count length]; [|destruct (f a)]; lia. Qed.

Lemma count_none {A} (f : A -> bool) l : (forall x, In x l -> f x = false) -> count f l = 0.
Proof. induction l; intros H; simpl in *; auto. rewrite H, IHl; auto. Qed.

(** * Sorting. Soundness needs only that the result is a permutation, so its order is not proved. *)

Section Sort.
Context {A : Type} (le : A -> A -> bool).

Fixpoint merge (l : list A) : list A -> list A -> list A :=
  fix with_l m done :=
    match l, m with
    | [], _ => rev_append done m
    | _, [] => rev_append done l
    | x :: l', y :: m' => if le x y then merge l' m (x :: done) else with_l m' (y :: done)
    end.

Fixpoint deal (l a b : list A) := match l with [] => (a, b) | x :: l => deal l (x :: b) a end.

Fixpoint ascending (l : list A) : bool :=
  match l with x :: (y :: _) as rest => le x y && ascending rest | _ => true end.

Fixpoint sort_within (depth : nat) (l : list A) : list A :=
  match depth with
  | O => l
  | S depth =>
    if ascending l then l else let (a, b) := deal l [] [] in merge (sort_within depth a) (sort_within depth b) []
  end.

(** A count in a file is below 2^32. *)
Definition sort := sort_within 32.

Lemma merge_permutation l : forall m done, Permutation (merge l m done) (done ++ l ++ m).
Proof.
  induction l as [|x l IHl]; induction m as [|y m IHm]; intros done;
    try (simpl; now rewrite rev_append_rev, <- Permutation_rev, ?app_nil_r).
  change (merge (x :: l) (y :: m) done)
    with (if le x y then merge l (y :: m) (x :: done) else merge (x :: l) m (y :: done)).
  destruct (le x y); [rewrite IHl; apply Permutation_middle|].
  rewrite IHm, !app_assoc. apply (Permutation_middle (done ++ x :: l)).
Qed.

Lemma deal_permutation l : forall a b, Permutation (fst (deal l a b) ++ snd (deal l a b)) (l ++ a ++ b).
Proof.
  induction l; intros; simpl; auto. rewrite IHl. simpl. now rewrite <- Permutation_middle, (Permutation_app_comm b).
Qed.

Lemma sort_permutation l : Permutation (sort l) l.
Proof.
  unfold sort. generalize 32%nat. intros depth. revert l. induction depth as [|depth IH]; intros l; simpl; auto.
  destruct (ascending l); auto. pose proof (deal_permutation l [] []) as P. destruct (deal l [] []).
  rewrite merge_permutation, !IH. now rewrite app_nil_r in P.
Qed.
End Sort.
