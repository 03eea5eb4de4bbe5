(** The checker, and the theorem that it is sound. *)
Require Import String.
Require Import Solution Bound.
Require Parser.

(** Everything that searches. The theorem holds whatever these functions return. *)
Record advice := { enclosures : field -> encloser; assignments : field -> assigner; surveys : field -> surveyor }.

Local Notation "'given' a ; b" := (match a with Ok tt => b | Fail line condition => Fail line condition end)
  (at level 200, a at level 200, only parsing).

Section Judge.
Context {D : field}.
Variables (help : advice) (gap : number) (I : instance).

Definition is_well_posed : bool :=
  (0 <? size (points I))%Z && (size (weights I) =? size (points I))%Z && forallb (ltb zero) (weights I).

Definition status_between (s : solution) (low : number) : status :=
  if leb (radius_squared s) low then Optimal s
  else if ltb zero gap && leb (radius_squared s) (low * square (one + gap)) then Within_gap s low gap
  else Bounded s low.

Definition judge (a : answer) : outcome status :=
  let upper := check_solution (ruler_of (enclosures help D) (dimension I) (measured_by I)) (assignments help D) I in
  let lower := check_bound (enclosures help D) (surveys help D) I in
  match a with
  | Reached u => given upper u; Ok (Feasible (offered u))
  | Enclosed u l =>
    if leb (low_squared l) (radius_squared (offered u))
    then given upper u; given lower l; Ok (status_between (offered u) (low_squared l))
    else Fail (lower_line l) "bound-range"
  | Refuted squared l =>
    if nonneg squared && ltb squared (low_squared l) then given lower l; Ok (Infeasible squared)
    else Fail (lower_line l) "bound-range"
  end.

Lemma is_well_posed_sound : is_well_posed = true -> well_posed I.
Proof.
  unfold is_well_posed. rewrite !size_eq, !andb_true_iff, Z.ltb_lt, Z.eqb_eq, forallb_forall.
  intros [[N Same] Positive].
  split; [now destruct points|]. split; [lia|]. apply Forall_forall. intros w W%Positive. now tests.
Qed.

Lemma status_between_sound s low :
  well_posed I -> reaches I s -> lower_bound I (root low) -> true_of I (status_between s low).
Proof.
  intros Posed Reaches Low. split; [easy|]. unfold status_between. destruct (leb_spec (radius_squared s) low) as [L|_].
  - split; [easy|]. intros us c r A C. eapply Rle_trans; [apply sqrt_le_1_alt, L|exact (Low us c r A C)].
  - destruct (_ && _) eqn:T; [|easy]. do 2 (split; [easy|]). tests.
    rewrite <- (sqrt_square (1 + value gap)) by lra. unfold radius, root.
    rewrite Rmult_comm, <- sqrt_mult_alt by nra. apply sqrt_le_1_alt. lra.
Qed.

Lemma judge_sound a claim : well_posed I -> judge a = Ok claim -> true_of I claim.
Proof.
  intros Posed. destruct a as [u|u l|squared l]; cbn [judge].
  - destruct check_solution as [[]|] eqn:U; [|easy]. intros [= <-]. split; eauto using check_solution_sound.
  - destruct leb; [|easy]. destruct check_solution as [[]|] eqn:U; [|easy].
    destruct check_bound as [[]|] eqn:L; [|easy].
    intros [= <-]. eauto using status_between_sound, check_solution_sound, check_bound_sound.
  - destruct (_ && _) eqn:T; [|easy]. destruct check_bound as [[]|] eqn:L; [|easy]. intros [= <-]. split; [easy|].
    exists (root (low_squared l)). split; [|eauto using check_bound_sound]. tests. now apply sqrt_lt_1_alt.
Qed.

(** The numbers in a claim are those of the file's answer, and the gap is the one that was asked for. *)
Definition is_about (a : answer) (claim : status) : Prop :=
  match a with
  | Reached u => claim = Feasible (offered u)
  | Enclosed u l => let s := offered u in
                    claim = Optimal s \/ claim = Within_gap s (low_squared l) gap \/ claim = Bounded s (low_squared l)
  | Refuted squared _ => claim = Infeasible squared
  end.

Lemma judge_is_about a claim : judge a = Ok claim -> is_about a claim.
Proof.
  destruct a as [u|u l|squared l]; cbn [judge is_about].
  - destruct check_solution as [[]|]; [|easy]. now intros [= <-].
  - destruct leb; [|easy]. destruct check_solution as [[]|]; [|easy]. destruct check_bound as [[]|]; [|easy].
    intros [= <-]. unfold status_between. destruct leb; [auto|]. destruct (_ && _); auto.
  - destruct (_ && _); [|easy]. destruct check_bound as [[]|]; [|easy]. now intros [= <-].
Qed.
End Judge.

(** A gap of 0 asks for none. *)
Definition check (help : advice) (gap : number) (text : string) : verdict :=
  match Parser.parse text with
  | Ok (Build_certificate D problem a) =>
    match (if @is_well_posed D problem then @judge D help gap problem a else Fail 1 "syntax") with
    | Ok claim => Accepted D problem claim
    | Fail line condition => Rejected line condition
    end
  | Fail line condition => Rejected line condition
  end.

Theorem check_sound help gap text D I claim : check help gap text = Accepted D I claim -> @true_of D I claim.
Proof.
  unfold check. destruct Parser.parse as [[D' I' a]|]; [|easy]. destruct is_well_posed eqn:Posed; [|easy].
  destruct judge eqn:J; [|easy]. intros [= <- <- <-]. eauto using judge_sound, is_well_posed_sound.
Qed.

(** The advice has no say in which instance, center, radius and gap the verdict is about. *)
Theorem check_reads help gap text D I claim :
  check help gap text = Accepted D I claim ->
  exists a, Parser.parse text = Ok (Build_certificate D I a) /\ is_about gap a claim.
Proof.
  unfold check. destruct Parser.parse as [[D' I' a]|]; [|easy]. destruct is_well_posed; [|easy].
  destruct judge eqn:J; [|easy]. intros [= <- <- <-]. eauto using judge_is_about.
Qed.
