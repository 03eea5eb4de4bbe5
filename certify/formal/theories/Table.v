(** Persistent tables indexed from 1, as binary tries. Soundness needs only that what comes out was put in. *)
Require Import ZArith List.
Local Open Scope Z_scope.

Section Table.
Context {A : Type}.

Inductive trie := Empty | Branch (here : option A) (even odd : trie).

Fixpoint find (i : positive) (t : trie) : option A :=
  match t with
  | Empty => None
  | Branch here even odd => match i with xH => here | xO i => find i even | xI i => find i odd end
  end.

Fixpoint store (i : positive) (x : A) (t : trie) : trie :=
  let '(here, even, odd) := match t with Empty => (None, Empty, Empty) | Branch h e o => (h, e, o) end in
  match i with
  | xH => Branch (Some x) even odd
  | xO i => Branch here (store i x even) odd
  | xI i => Branch here even (store i x odd)
  end.

Record table := { entries : Z; contents : trie }.

Definition empty_table := {| entries := 0; contents := Empty |}.
Definition get (t : table) (i : Z) := match i with Zpos i => find i (contents t) | _ => None end.
Definition push (t : table) (x : A) :=
  let n := Z.succ (entries t) in {| entries := n; contents := store (Z.to_pos n) x (contents t) |}.
Definition table_of (l : list A) := fold_left push l empty_table.

Definition every (P : A -> Prop) (t : table) := forall i x, get t i = Some x -> P x.

Lemma find_store i x : forall j t y, find j (store i x t) = Some y -> y = x \/ find j t = Some y.
Proof.
  induction i; intros [j|j|] [|h e o] y; simpl; intros H; auto; try (apply IHi in H); try (injection H);
    try destruct j; simpl in *; auto.
Qed.

Lemma every_empty P : every P empty_table.
Proof. now intros [|[]|] x. Qed.

Lemma every_push P t x : every P t -> P x -> every P (push t x).
Proof. intros T X [|i|i] y; try easy. intros [->|H]%find_store; auto. now apply (T (Zpos i)). Qed.

Lemma every_table_of l : every (fun x => In x l) (table_of l).
Proof.
  unfold table_of. rewrite <- fold_left_rev_right. intros i x H. apply in_rev. revert i x H.
  induction (rev l); [apply every_empty|]. apply every_push; [|now left]. intros i x H. right. eauto.
Qed.
End Table.
Arguments table : clear implicits.
Arguments trie : clear implicits.
