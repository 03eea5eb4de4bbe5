(** The two things that the checker computes of a metric: a bound on a length, and one on the support of a direction.
    Both are upper bounds, and exact unless the metric is Lp. *)
Require Export Norm Table Enclosure.
Require Import Power.

(** Under a polytope, a direction is a sum of multiples of facets. *)
Inductive direction := Plain (w : list proposal) | Of_facets (terms : list (Z * proposal)).

(** Advice under Lp: for an effort, a dimension, an exponent a / b and a vector. More effort is to give a
    tighter bound. *)
Definition encloser := Z -> nat -> positive -> positive -> list number -> enclosure.

Record ruler := { axes : nat; gauge : metric; facet_table : table (list number); advise_enclosure : encloser }.

Definition ruler_of (e : encloser) d m :=
  {| axes := d; gauge := m; advise_enclosure := e;
     facet_table := table_of (match m with Polytope facets => facets | _ => [] end) |}.

Definition efforts (m : metric) := match m with Lp _ _ => [0; 1; 2; 3; 4] | _ => [0] end%Z.

Section Measure.
Context {D : field}.

Definition sum_of_magnitudes d v := total d (fun i => magnitude v@i).
Definition largest_magnitude d v := largest d (fun i => magnitude v@i).
Definition adopt_vector d w := tabulate d (fun i => adopt (nth i w (propose zero))).

Definition length_squared (r : ruler) (effort : Z) (v : list number) : option number :=
  let d := axes r in
  match gauge r with
  | L2 => Some (product d v v)
  | L1 => Some (square (sum_of_magnitudes d v))
  | Linf => Some (square (largest_magnitude d v))
  | Lp a b => option_map square (enclose d a b v (advise_enclosure r effort d a b v))
  | Polytope facets => Some (square (fold_left (fun most a => larger most (product d a v)) facets zero))
  end.

Fixpoint add_facets (r : ruler) (terms : list (Z * proposal)) (w : list number) (h : number) :=
  match terms with
  | [] => Some (w, h)
  | (f, factor) :: terms =>
    let factor := adopt factor in
    match get (facet_table r) f with
    | Some a => if nonneg factor then add_facets r terms (add_multiple (axes r) w factor a) (h + factor)%num else None
    | None => None
    end
  end.

(** A direction's vector and its support. Under L2 that is a root, and [support_squared] serves instead. *)
Definition support (r : ruler) (effort : Z) (along : direction) : option (list number * number) :=
  let d := axes r in
  match along with
  | Of_facets terms => add_facets r terms [] zero
  | Plain w =>
    let w := adopt_vector d w in
    match gauge r with
    | L1 => Some (w, largest_magnitude d w)
    | Linf => Some (w, sum_of_magnitudes d w)
    | Lp a b =>
      let b' := (Zpos a - Zpos b)%Z in
      if (0 <? b')%Z
      then option_map (pair w) (enclose d a (Z.to_pos b') w (advise_enclosure r effort d a (Z.to_pos b') w))
      else None
    | L2 | Polytope _ => None
    end
  end.

Definition support_squared (r : ruler) (effort : Z) (along : direction) : option (list number * number) :=
  match gauge r, along with
  | L2, Plain w => let w := adopt_vector (axes r) w in Some (w, product (axes r) w w)
  | _, _ => option_map (fun '(w, h) => (w, square h)) (support r effort along)
  end.

Lemma value_sum_of_magnitudes d v : value (sum_of_magnitudes d v) = norm d L1 (coordinates v).
Proof. apply value_total. intros. now rewrite value_magnitude, coordinates_at. Qed.

Lemma value_largest_magnitude d v : value (largest_magnitude d v) = norm d Linf (coordinates v).
Proof. apply value_largest. intros. now rewrite value_magnitude, coordinates_at. Qed.

Lemma value_largest_facet d v facets : forall start, 0 <= value start ->
  value (fold_left (fun most a => larger most (product d a v)) facets start)
  = Rmax (value start) (norm d (Polytope facets) (coordinates v)).
Proof.
  induction facets; intros start S; simpl; [now rewrite Rmax_left|].
  rewrite IHfacets; autorewrite with value; [now rewrite Rmax_assoc|]. eapply Rle_trans; [exact S|apply Rmax_l].
Qed.

Variables (e : encloser) (d : nat) (m : metric).

Lemma length_squared_sound effort v s : length_squared (ruler_of e d m) effort v = Some s ->
  norm d m (coordinates v) * norm d m (coordinates v) <= value s.
Proof.
  pose proof (norm_nonneg d m (coordinates v)) as N. unfold length_squared. cbn [ruler_of axes gauge].
  destruct m; try intros [= <-]; autorewrite with value.
  - rewrite l2_squared. lra.
  - rewrite value_sum_of_magnitudes. lra.
  - rewrite value_largest_magnitude. lra.
  - destruct enclose as [h|] eqn:E; [|easy]. intros [= <-]. apply enclose_sound in E. rewrite value_square. nra.
  - rewrite value_largest_facet, value_zero, Rmax_right; rewrite ?value_zero; lra.
Qed.

Definition supports w h := 0 <= value h /\ forall v, dot d (coordinates w) v <= value h * norm d m v.

Lemma add_facets_sound terms : forall w h w' h',
  supports w h -> add_facets (ruler_of e d m) terms w h = Some (w', h') -> supports w' h'.
Proof.
  induction terms as [|[f factor] terms IH]; intros w h w' h' S; cbn [add_facets]; [now intros [= <- <-]|].
  destruct get as [a|] eqn:G; [|easy]. destruct (nonneg_spec (adopt factor)); [|easy]. apply IH.
  apply every_table_of in G. destruct S as [P S]. cbn [axes ruler_of]. split; [rewrite value_add; lra|].
  intros v. specialize (S v). destruct m; try easy. apply (facet_le_norm d _ _ v) in G. autorewrite with value. nra.
Qed.

Lemma support_sound effort along w h : support (ruler_of e d m) effort along = Some (w, h) -> supports w h.
Proof.
  destruct along as [u|terms]; cbn [support].
  2: { apply add_facets_sound. split; intros; autorewrite with value; lra. }
  unfold supports. cbn [ruler_of axes gauge]. destruct m; try easy.
  - intros [= <- <-]. rewrite value_largest_magnitude. split; [apply norm_nonneg|]. apply dot_le_greatest_sum.
  - intros [= <- <-]. rewrite value_sum_of_magnitudes. split; [apply norm_nonneg|].
    intros v. rewrite dot_comm, Rmult_comm. apply dot_le_greatest_sum.
  - set (b' := (Zpos a - Zpos b)%Z). destruct (Z.ltb_spec 0 b') as [B|]; [|easy].
    destruct enclose as [bound|] eqn:E; [|easy]. intros [= <- <-]. apply enclose_sound in E.
    split; [eapply Rle_trans; [apply norm_nonneg|exact E]|]. intros v.
    eapply Rle_trans; [|apply Rmult_le_compat_r; [apply norm_nonneg|exact E]].
    apply holder; try apply exponent_pos. rewrite Z2Pos.id by easy. apply IZR_lt in B. unfold b' in *.
    rewrite minus_IZR in *. pose proof (positive_pos b). field. lra.
Qed.

Lemma support_squared_sound effort along w s v : support_squared (ruler_of e d m) effort along = Some (w, s) ->
  0 < dot d (coordinates w) v ->
  dot d (coordinates w) v * dot d (coordinates w) v <= value s * (norm d m v * norm d m v).
Proof.
  intros E P.
  assert (Cases : m = L2 /\ s = product d w w \/
                  option_map (fun '(w, h) => (w, square h)) (support (ruler_of e d m) effort along) = Some (w, s)).
  { destruct m, along; auto. injection E as <- <-. auto. }
  destruct Cases as [[-> ->]|S]; [rewrite l2_squared, value_product; apply cauchy_schwarz|].
  destruct support as [[w' h]|] eqn:F; [|easy]. injection S as -> <-. apply support_sound in F as [_ F].
  specialize (F v). rewrite value_square. nra.
Qed.
End Measure.
