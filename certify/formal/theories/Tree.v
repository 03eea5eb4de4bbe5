(** The tree of cuts: its cells cover the root, and none of them holds a center that beats the bound. *)
Require Import String Permutation.
Require Export Certificate Groups Root.

(** Advice for one leaf: given the cell, the squared reach, how many points must not remain and the points that the
    file mentions, a guide. It is asked again, with [true], if its first guide falls short. *)
Definition scout := cell -> number -> Z -> list (Z * option hint) -> bool -> guide.

Section Tree.
Context {D : field}.

Definition with_coordinate d v i c := tabulate d (fun j => if (j =? i)%nat then c else v@j).

Definition below d i c (k : cell) :=
  {| bounds := {| low := low (bounds k); high := with_coordinate d (high (bounds k)) i c |}; cuts := cuts k |}.
Definition above d i c (k : cell) :=
  {| bounds := {| low := with_coordinate d (low (bounds k)) i c; high := high (bounds k) |}; cuts := cuts k |}.
Definition within (h : half) (k : cell) := {| bounds := bounds k; cuts := push (cuts k) h |}.
Definition opposite d (h : half) := {| normal := negated d (normal h); offset := - offset h |}.

Lemma axis_covers d i c k x : in_cell d x k -> in_cell d x (below d i c k) \/ in_cell d x (above d i c k).
Proof.
  intros [B C]. destruct (Rle_dec (x i) (value c)); [left|right]; (split; [|easy]); intros j L; specialize (B j L);
    cbn [below above bounds low high]; unfold with_coordinate; rewrite tabulate_at by easy;
    destruct (Nat.eqb_spec j i); subst; lra.
Qed.

Lemma cut_covers d h k x : in_cell d x k -> in_cell d x (within h k) \/ in_cell d x (within (opposite d h) k).
Proof.
  intros [B C]. destruct (Rle_dec (dot d (coordinates (normal h)) x) (value (offset h))); [left|right];
    (split; [easy|]); apply every_push; auto. unfold in_half. cbn [opposite normal offset]. autorewrite with value. lra.
Qed.

Section Walk.
Variables (d : nat) (levels : table level) (is_short : cell -> level -> list (Z * option hint) -> bool).

(** [pending] has the cells whose subtrees are still to come, the next one first. *)
Fixpoint walk (last_line : Z) (nodes : list (Z * node)) (pending : list cell) : outcome unit :=
  match nodes, pending with
  | [], [] => Ok tt
  | [], _ :: _ => Fail last_line "tree-shape"
  | (line, _) :: _, [] => Fail line "tree-shape"
  | (line, Axis i c) :: nodes, k :: pending => walk line nodes (below d i c k :: above d i c k :: pending)
  | (line, Cut h) :: nodes, k :: pending => walk line nodes (within h k :: within (opposite d h) k :: pending)
  | (line, Short j mentioned) :: nodes, k :: pending =>
    match get levels j with
    | Some l => if is_short k l mentioned then walk line nodes pending else Fail line "short"
    | None => Fail line "level-index"
    end
  end.

Lemma walk_sound x :
  (forall k j l mentioned, get levels j = Some l -> is_short k l mentioned = true -> ~ in_cell d x k) ->
  forall nodes line pending, walk line nodes pending = Ok tt -> ~ Exists (in_cell d x) pending.
Proof.
  intros Leaf. induction nodes as [|[line [i c|h|j mentioned]] nodes IH]; intros last [|k pending]; cbn [walk];
    try discriminate; [now rewrite Exists_nil|..].
  - intros W%IH. rewrite !Exists_cons in *. pose proof (axis_covers d i c k x). tauto.
  - intros W%IH. rewrite !Exists_cons in *. pose proof (cut_covers d h k x). tauto.
  - destruct get as [l|] eqn:G; [|easy]. destruct is_short eqn:S; [|easy].
    intros W%IH. rewrite Exists_cons. pose proof (Leaf _ _ _ _ G S). tauto.
Qed.
End Walk.

Definition is_short (r : ruler) (all : group) (advise : scout) (bound : number) (k : cell) (l : level) mentioned :=
  let reach := (bound * square (speed l))%num in
  let attempt thorough :=
    (remaining (misses r k reach) (advise k reach (needed l) mentioned thorough) all <? needed l)%Z in
  attempt false || attempt true.

(** [survey] is advice too: the plan for this root and these points, and then the scout for the groups that result. *)
Definition surveyor := ruler -> box -> list (list number) -> plan * (group -> scout).

Definition check_tree (r : ruler) (survey : surveyor) ps weights bound line (root : box) nodes : outcome unit :=
  let (how, scout_for) := survey r root ps in
  let all := gather (axes r) how ps in
  let levels := levels_of weights in
  if root_suffices (axes r) (gauge r) levels bound root (places_of all)
  then walk (axes r) levels (is_short r all (scout_for all) bound) line nodes
            [{| bounds := root; cuts := empty_table |}]
  else Fail line "box".

Theorem check_tree_sound e d m survey ps weights bound line root nodes given x :
  check_tree (ruler_of e d m) survey ps weights bound line root nodes = Ok tt ->
  ps <> [] -> Permutation (map value weights) given -> ~ beats d m ps given (value bound) x.
Proof.
  unfold check_tree. destruct survey as [how scout_for]. cbn [axes gauge ruler_of].
  destruct root_suffices eqn:Root; [|easy]. intros Walk Some_point P Beats.
  destruct (root_suffices_sound _ _ _ _ _ _ _ _ _ Root Some_point (gather_holds d how ps) P Beats)
    as (y & Inside & Better).
  apply walk_sound with (x := y) in Walk.
  - apply Walk. left. split; [easy|apply every_empty].
  - intros k j l mentioned Crowded%(counting _ _ _ _ _ _ _ P Better) Short Cell.
    apply orb_true_iff in Short as [Short%Z.ltb_lt|Short%Z.ltb_lt]; apply (Z.lt_nge _ _) in Short; apply Short;
      (eapply Z.le_trans; [exact Crowded|]); apply remaining_sound; eauto using misses_sound.
Qed.
End Tree.
