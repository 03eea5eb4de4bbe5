(** The upper bound. The assignment is the file's, or else the advice's: either way it is checked in full. *)
Require Import String Permutation.
Require Export Certificate Lists.

(** Advice: each point's weight, for an instance and a center. *)
Definition assigner := ruler -> instance -> solution -> list proposal.

Section Solution.
Context {D : field}.

Definition is_assignment (I : instance) (given : list number) : bool :=
  match asked I with
  | Center => all_pairs eqb (weights I) given
  | _ => all_pairs eqb (sort leb (weights I)) (sort leb given)
  end.

Definition is_covered (r : ruler) (s : solution) (p : list number) (u : number) : bool :=
  let v := difference (axes r) (center s) p in
  let within effort := match length_squared r effort v with
                       | Some l => leb l (radius_squared s * square u)
                       | None => false
                       end in
  nonneg u && existsb within (efforts (gauge r)).

Definition check_solution (r : ruler) (assign : assigner) (I : instance) (u : upper) : outcome unit :=
  let s := offered u in
  let given := match listed s, asked I with
               | Some given, _ => given
               | None, Center => weights I
               | None, _ => long_map adopt (assign r I s)
               end in
  if negb (nonneg (radius_squared s)) then Fail (upper_line u) "radius-sign"
  else if negb (is_assignment I given) then Fail (upper_line u) "assignment-weights"
  else if all_pairs (is_covered r s) (points I) given then Ok tt
  else Fail (upper_line u) "cover".

Lemma all_equal l : forall m, all_pairs eqb l m = true -> map value l = map value m.
Proof. induction l; intros [|y m] H; simpl in *; try easy. tests. f_equal; auto. Qed.

Lemma is_assignment_sound I given : is_assignment I given = true -> assignment I (map value given).
Proof.
  unfold is_assignment, assignment. destruct asked; intros E%all_equal; auto;
    now rewrite <- (sort_permutation leb (weights I)), E, sort_permutation.
Qed.

Lemma is_covered_sound e d m s p u : 0 <= value (radius_squared s) -> is_covered (ruler_of e d m) s p u = true ->
  distance d m p (coordinates (center s)) <= radius s * value u.
Proof.
  intros Sign [U%nonneg_true (effort & _ & T)%existsb_exists]%andb_true_iff. cbn [axes ruler_of] in T.
  destruct length_squared as [l|] eqn:L; [|easy]. apply length_squared_sound in L. tests.
  rewrite (norm_ext d m _ (fun i => coordinates (center s) i - coordinates p i)) in L.
  - apply Rsqr_incr_0_var; [|apply Rmult_le_pos; [apply sqrt_pos|easy]].
    rewrite Rsqr_mult. unfold radius, root. rewrite Rsqr_sqrt by easy. unfold Rsqr, distance. lra.
  - intros. unfold difference. now rewrite !coordinates_at, tabulate_at, value_sub.
Qed.

Theorem check_solution_sound e assign I u :
  check_solution (ruler_of e (dimension I) (measured_by I)) assign I u = Ok tt -> reaches I (offered u).
Proof.
  unfold check_solution. set (given := match listed _ with Some _ => _ | None => _ end).
  destruct (nonneg_spec (radius_squared (offered u))); [|easy].
  destruct is_assignment eqn:A; [|easy]. destruct all_pairs eqn:C; [|easy]. intros _.
  exists (map value given). split; [now apply is_assignment_sound|]. split.
  - revert C. apply all_pairs_sound. eauto using is_covered_sound.
  - intros l E. unfold given. now rewrite E.
Qed.
End Solution.
