(** What only format 1 has: a turned plane under L1, and determinators in place of a balance. *)
Require Export Certificate Levels.

Section Planar.
Context {D : field}.

Definition turn (p : list number) := [p@0 + p@1; p@0 - p@1]%num.
Definition turn_vector (x : vector) : vector :=
  fun i => match i with O => x 0%nat + x 1%nat | _ => x 0%nat - x 1%nat end.

Lemma turn_distance p x : distance 2 Linf (turn p) (turn_vector x) = distance 2 L1 p x.
Proof.
  unfold distance. cbn [norm greatest sum turn_vector]. rewrite !coordinates_at.
  change ((turn p)@0) with (p@0 + p@1)%num. change ((turn p)@1) with (p@0 - p@1)%num. autorewrite with value.
  rewrite (Rmax_right 0) by apply Rabs_pos. unfold Rmax, Rabs. repeat destruct Rcase_abs; destruct Rle_dec; lra.
Qed.

Lemma turn_beats ps given bound x : beats 2 L1 ps given bound x ->
  beats 2 Linf (map turn ps) given bound (turn_vector x).
Proof. induction 1; constructor; auto. now rewrite turn_distance. Qed.

(** The rest builds a balance, which is then checked like any other. So it needs no proof. *)

Definition cross (a b : list number) := (a@0 * b@1 - a@1 * b@0)%num.

(** The center is the mean of its determinators with these factors. Two of them are at distances from it in the ratio
    of their weights, and with three, each factor is the area of the opposite triangle. *)
Definition masses_of (I : instance) (middle : list number) (indices : list Z) : list (Z * number) :=
  let site i := match pair_at i (points I) (weights I) with Some site => site | None => ([], zero) end in
  let area i j := magnitude (cross (difference 2 (fst (site i)) middle) (difference 2 (fst (site j)) middle)) in
  match indices with
  | [i; j] => [(i, snd (site j)); (j, snd (site i))]
  | [i; j; k] => [(i, area j k); (j, area k i); (k, area i j)]
  | _ => []
  end.

(** Under L1 and L∞, two determinators pull along the facet that measures the distance between them. *)
Definition pulls_of (I : instance) (indices : list Z) : list (Z * direction) :=
  let place i := match pair_at i (points I) (weights I) with Some (p, _) => p | None => [] end in
  let sign x := if nonneg x then one else (- one)%num in
  match indices with
  | [i; j] =>
    let v := difference 2 (place j) (place i) in
    let w := match measured_by I with
             | Linf => if leb (magnitude v@1) (magnitude v@0) then [sign v@0; zero] else [zero; sign v@1]
             | _ => [sign v@0; sign v@1]
             end in
    [(i, Plain (map propose w)); (j, Plain (map propose (negated 2 w)))]
  | _ => []
  end.
End Planar.
