(** Lower bounds when each point keeps its weight: a few points pull against each other. *)
Require Export Measure Lists.

(** Σ λ, Σ λ p, Σ λ |p|² and Σ λ u². *)
Record moments := { mass : number; first : list number; second : number; allowance : number }.

(** Σ w, Σ w . p and Σ u h(w). *)
Record resultant := { force : list number; work : number; strength : number }.

Section Balance.
Context {D : field}.
Variables (ps : list (list number)) (weights : list number).

(** Under L2. A line that names no point, or has a negative factor, is left out. *)
Definition add_mass d (s : moments) (line : Z * number) : moments :=
  let k := snd line in
  match pair_at (fst line) ps weights with
  | Some (p, u) =>
    if nonneg k then {| mass := mass s + k; first := add_multiple d (first s) k p;
                        second := second s + k * product d p p; allowance := allowance s + k * square u |}
    else s
  | None => s
  end.

Definition masses_balance d (bound : number) (lines : list (Z * number)) : bool :=
  let s := fold_left (add_mass d) lines (Build_moments zero [] zero zero) in
  ltb zero (mass s) && ltb zero (allowance s) &&
  leb (bound * mass s * allowance s) (mass s * second s - product d (first s) (first s)).

Definition add_pull (r : ruler) (effort : Z) (s : resultant) (line : Z * direction) : resultant :=
  match pair_at (fst line) ps weights, support r effort (snd line) with
  | Some (p, u), Some (w, h) =>
    {| force := add_multiple (axes r) (force s) one w; work := work s + product (axes r) w p;
       strength := strength s + u * h |}
  | _, _ => s
  end.

Definition pulls_balance (r : ruler) (bound : number) (lines : list (Z * direction)) (effort : Z) : bool :=
  let s := fold_left (add_pull r effort) lines (Build_resultant [] zero zero) in
  on_all_axes (axes r) (fun i => eqb (force s)@i zero) && exceeds (- work s) (bound * square (strength s)).

Lemma fold_left_keeps {A B} (P : A -> Prop) (f : A -> B -> A) l :
  (forall s x, P s -> P (f s x)) -> forall s, P s -> P (fold_left f l s).
Proof. intros H. induction l; simpl; auto. Qed.

Variables (d : nat) (x : vector) (r : R).

(** Σ λ |x - p|² is at most r² Σ λ u², and is least where x is the mean of the points. *)
Theorem masses_balance_sound bound lines : masses_balance d bound lines = true ->
  Forall2 (fun p u => distance d L2 p x <= r * u) ps (map value weights) -> value bound <= r * r.
Proof.
  unfold masses_balance. set (s := fold_left _ _ _). intros T Covers.
  assert (Spread : value (mass s) * dot d x x - 2 * dot d (coordinates (first s)) x + value (second s)
                   <= r * r * value (allowance s)).
  { unfold s. apply fold_left_keeps; clear s T; [|cbn [mass first second allowance]; autorewrite with value; lra].
    intros s [i k] S. unfold add_mass. cbn [fst snd]. destruct pair_at as [[p u]|] eqn:E; [|easy].
    destruct (nonneg_spec k) as [K|]; [|easy]. apply (pair_at_related _ _ _ _ _ _ _ Covers) in E.
    pose proof (distance_nonneg d L2 p x) as N. pose proof (Rmult_le_compat _ _ _ _ N N E E) as Squared.
    unfold distance in Squared.
    rewrite l2_squared, dot_difference, !(dot_comm d (fun i => _ - _)), !dot_difference in Squared.
    rewrite (dot_comm d x (coordinates p)) in Squared. apply (Rmult_le_compat_l _ _ _ K) in Squared.
    cbn [mass first second allowance]. autorewrite with value. lra. }
  clearbody s. tests. set (L := value (mass s)) in *. set (S := coordinates (first s)) in *.
  assert (Mean : 0 <= L * L * dot d x x - 2 * L * dot d S x + dot d S S).
  { clear. unfold dot. induction d as [|i IH]; simpl; [lra|].
    pose proof (Rle_0_sqr (L * x i - S i)) as Q. unfold Rsqr in Q. lra. }
  apply (Rmult_le_compat_l L) in Spread; [|lra].
  apply Rmult_le_reg_r with (L * value (allowance s)); [now apply Rmult_lt_0_compat|lra].
Qed.

(** Each line has w . (x - p) <= r u h(w). In their sum, x cancels. *)
Theorem pulls_balance_sound e m bound lines effort : pulls_balance (ruler_of e d m) bound lines effort = true ->
  Forall2 (fun p u => distance d m p x <= r * u) ps (map value weights) -> value bound <= r * r.
Proof.
  unfold pulls_balance. set (s := fold_left _ _ _). cbn [axes ruler_of]. intros [Cancels T]%andb_true_iff Covers.
  assert (Sum : dot d (coordinates (force s)) x - value (work s) <= r * value (strength s)).
  { unfold s. apply fold_left_keeps; clear s T Cancels; [|cbn [force work strength]; autorewrite with value; lra].
    intros s [i along] S. unfold add_pull. cbn [fst snd]. destruct pair_at as [[p u]|] eqn:E; [|easy].
    destruct support as [[w h]|] eqn:W; [|easy]. apply support_sound in W as [H W].
    apply (pair_at_related _ _ _ _ _ _ _ Covers), (Rmult_le_compat_l _ _ _ H) in E. unfold distance in E.
    specialize (W (fun i => x i - coordinates p i)). rewrite dot_difference in W.
    cbn [force work strength axes ruler_of]. autorewrite with value. lra. }
  clearbody s. unfold dot in Sum. rewrite sum_zero in Sum.
  - tests.
    assert (Q : 0 < - value (work s) * - value (work s) <= r * value (strength s) * (r * value (strength s))) by nra.
    apply Rmult_le_reg_r with (value (strength s) * value (strength s)); [|lra].
    apply Rsqr_pos_lt. intros Z. rewrite Z in Sum. lra.
  - intros i L. apply (on_all_axes_true _ _ _ Cancels) in L. tests. rewrite coordinates_at, L. lra.
Qed.
End Balance.
