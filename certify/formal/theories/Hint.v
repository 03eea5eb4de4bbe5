(** The one geometric test: a plane parts a box of points from a cell, by enough of a margin.

    A point that misses a box is a case of it, with no cuts, and so is a point that misses a polygon of format 1.
    The advice finds the plane. *)
Require Export Measure.

(** normal . x <= offset *)
Record half := { normal : list number; offset : number }.

(** The cuts are numbered from the root. *)
Record cell := { bounds : box; cuts : table half }.

(** Each factor goes with the number of a cut. *)
Record hint := { along : direction; factors : list (Z * proposal); effort : Z }.

Section Hint.
Context {D : field}.

Definition in_half d (x : vector) (h : half) := dot d (coordinates (normal h)) x <= value (offset h).
Definition in_cell d (x : vector) (c : cell) := inside d (bounds c) x /\ every (in_half d x) (cuts c).

(** Adds multiples of cuts to a sum. A factor that is negative, or names no cut, is left out. *)
Definition add_cut d (cuts : table half) (sum : half) (factor : Z * proposal) : half :=
  let k := adopt (snd factor) in
  match get cuts (fst factor) with
  | Some h =>
    if nonneg k then {| normal := add_multiple d (normal sum) k (normal h); offset := offset sum + k * offset h |}
    else sum
  | None => sum
  end.

(** Every point of [places] is at a squared distance of at least [reach] from every point of the cell. *)
Definition misses (r : ruler) (c : cell) (reach : number) (places : box) (h : hint) : bool :=
  match support_squared r (effort h) (along h) with
  | Some (w, s) =>
    let d := axes r in
    let sum := fold_left (add_cut d (cuts c)) (factors h) {| normal := w; offset := zero |} in
    exceeds (least d (normal sum) (bounds c) - offset sum - most d w places) (reach * s)
  | None => false
  end.

Definition near d m (x : vector) (reach : R) (p : list number) : bool :=
  if Rlt_dec (distance d m p x * distance d m p x) reach then true else false.

Lemma add_cuts_lowers d cuts x factors : every (in_half d x) cuts -> forall start,
  let excess h := dot d (coordinates (normal h)) x - value (offset h) in
  excess (fold_left (add_cut d cuts) factors start) <= excess start.
Proof.
  intros Cuts. cbv zeta. induction factors as [|[i k] factors IH]; intros start; cbn [fold_left]; [lra|].
  eapply Rle_trans; [apply IH|]. unfold add_cut. cbn [fst snd]. destruct get as [h|] eqn:G; [|lra].
  destruct (nonneg_spec (adopt k)); [|lra]. apply Cuts in G. unfold in_half in G. cbn [normal offset].
  autorewrite with value. nra.
Qed.

Lemma misses_sound e d m c reach places h x p : misses (ruler_of e d m) c reach places h = true ->
  in_cell d x c -> inside d places (coordinates p) -> near d m x (value reach) p = false.
Proof.
  unfold misses. destruct support_squared as [[w s]|] eqn:S; [|easy]. cbn [axes ruler_of]. intros T [Box Cuts] P.
  pose proof (add_cuts_lowers d _ x (factors h) Cuts {| normal := w; offset := zero |}) as Lowered.
  cbn [normal offset] in Lowered. rewrite value_zero in Lowered. set (sum := fold_left _ _ _) in *.
  apply exceeds_true in T as [Positive Large]. set (t := value (_ - _)) in *. rewrite value_mul in Large.
  set (v := fun i => x i - coordinates p i).
  assert (Parted : t <= dot d (coordinates w) v).
  { unfold t, v. rewrite dot_difference, !value_sub.
    pose proof (least_le d (normal sum) _ _ Box). pose proof (most_ge d w _ _ P). lra. }
  apply support_squared_sound with (v := v) in S; [|lra].
  unfold near. change (distance d m p x) with (norm d m v). destruct Rlt_dec as [Near|]; [exfalso|easy].
  assert (N : 0 <= norm d m v * norm d m v) by nra. set (n := norm d m v * norm d m v) in *. clearbody n t.
  assert (T : 0 < t * t <= value s * n) by nra. clear - T N Near Large. assert (0 < value s) by nra. nra.
Qed.
End Hint.
