(** Counting the points that may be near a cell, a group at a time.

    The advice chooses how the points are grouped, and for each cell which groups to try with which hints. The boxes
    and sizes of the groups are computed here, and a guide can reach each point only once. *)
Require Import Permutation.
Require Export Hint Lists.

(** [sides] says for each point of a group, in order, whether it goes left. Each half gets its points in reverse
    order. The recursion is as deep as the plan, which the advice keeps logarithmic. *)
Inductive plan := Together | Apart (sides : list bool) (left right : plan).

Inductive group := Group (places : box) (members : Z) (halves : option (group * group)).

Inductive guide := Keep | Rule_out (h : hint) | Open (left right : guide).

Definition places_of (g : group) := let (places, _, _) := g in places.
Definition members_of (g : group) := let (_, members, _) := g in members.

Fixpoint divide {A} (sides : list bool) (l a b : list A) : list A * list A :=
  match l with
  | [] => (a, b)
  | x :: l => if hd false sides then divide (tl sides) l (x :: a) b else divide (tl sides) l a (x :: b)
  end.

Lemma divide_permutation {A} (l : list A) : forall sides a b,
  Permutation (fst (divide sides l a b) ++ snd (divide sides l a b)) (l ++ a ++ b).
Proof.
  induction l; intros; simpl; auto. destruct hd; rewrite IHl; simpl; now rewrite <- !Permutation_middle.
Qed.

Lemma count_app {A} (f : A -> bool) l m : count f (l ++ m) = (count f l + count f m)%Z.
Proof. induction l; cbn [count app]; lia. Qed.

Lemma divide_spec {A} sides (l a b : list A) : divide sides l [] [] = (a, b) ->
  (forall f, count f l = count f a + count f b)%Z /\ forall x, In x l -> In x a \/ In x b.
Proof.
  intros E. pose proof (divide_permutation l sides [] []) as P. rewrite E, app_nil_r in P. cbn [fst snd] in P. split.
  - intros f. rewrite <- count_app. symmetry. now apply count_permutation.
  - intros x. now rewrite <- P, in_app_iff.
Qed.

Section Groups.
Context {D : field}.

Definition box_around d (ps : list (list number)) : box :=
  fold_left (fun b p => hull d b (point_box p)) (tl ps) (point_box (hd [] ps)).

Fixpoint gather d (how : plan) (ps : list (list number)) : group :=
  match how with
  | Together => Group (box_around d ps) (size ps) None
  | Apart sides l r =>
    let (a, b) := divide sides ps [] [] in
    let a := gather d l a in
    let b := gather d r b in
    Group (hull d (places_of a) (places_of b)) (members_of a + members_of b) (Some (a, b))
  end.

(** How many points the guide does not rule out. *)
Fixpoint remaining (test : box -> hint -> bool) (way : guide) (g : group) : Z :=
  match way, g with
  | Rule_out h, Group places members _ => if test places h then 0 else members
  | Open l r, Group _ _ (Some (a, b)) => remaining test l a + remaining test r b
  | _, _ => members_of g
  end%Z.

Lemma box_around_holds d ps p : In p ps -> inside d (box_around d ps) (coordinates p).
Proof.
  assert (Grows : forall l b, inside d b (coordinates p) \/ In p l ->
                  inside d (fold_left (fun b p => hull d b (point_box p)) l b) (coordinates p)).
  { induction l; simpl; [tauto|]. intros b [B|[->|I]]; apply IHl; auto using inside_hull, inside_point_box. }
  destruct ps; [easy|]. intros [->|I]; apply Grows; auto using inside_point_box.
Qed.

Lemma gather_holds d how : forall ps p, In p ps -> inside d (places_of (gather d how ps)) (coordinates p).
Proof.
  induction how; intros ps p I; cbn [gather]; [now apply box_around_holds|].
  destruct divide as [a b] eqn:E. apply divide_spec in E as [_ E]. apply inside_hull. destruct (E p I); auto.
Qed.

Lemma gather_members d f how : forall ps, (count f ps <= members_of (gather d how ps))%Z.
Proof.
  induction how; intros ps; cbn [gather]; [apply count_range|].
  destruct divide as [a b] eqn:E. apply divide_spec in E as [-> _]. now apply Z.add_le_mono.
Qed.

Lemma remaining_sound d test f :
  (forall places h p, test places h = true -> inside d places (coordinates p) -> f p = false) ->
  forall way how ps, (count f ps <= remaining test way (gather d how ps))%Z.
Proof.
  intros Test. induction way as [|h|l IHl r IHr]; intros how ps; pose proof (gather_members d f how ps) as All.
  - easy.
  - pose proof (gather_holds d how ps) as Holds. destruct gather as [places members halves]. simpl in *.
    destruct test eqn:T; [|easy]. rewrite count_none; [easy|eauto].
  - destruct how; [easy|]. cbn [gather]. destruct divide as [a b] eqn:E. apply divide_spec in E as [-> _].
    now apply Z.add_le_mono.
Qed.
End Groups.
