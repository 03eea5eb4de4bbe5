(** The syntax of docs/certificate.md and docs/certificate-2.md. It defines the instance and the answer of a text. *)
Require Import String Ascii.
Require Import Certificate Lists Tokens.
Local Open Scope Z_scope.

(** A vector is a list: this bounds the depth of each recursion over axes, and the time to reach a coordinate. *)
Definition largest_dimension := 100.

Local Notation "t 'is' keyword" := (String.eqb t keyword%string) (at level 70, only parsing).

Definition read_question (t : string) : option question :=
  if t is "solve" then Some Solve else if t is "center" then Some Center else if t is "decide" then Some Decide
  else None.

(** The facets of a polytope come later. *)
Definition read_metric (planar : bool) (t : string) : option metric :=
  if t is "l2" then Some L2 else if t is "l1" then Some L1 else if t is "linf" then Some Linf
  else if planar then None
  else if t is "polytope" then Some (Polytope [])
  else try t := after "l" t in try p := read_number t in Some (Lp (Z.to_pos (whole p)) (denominator p)).

Definition is_l2 m := match m with L2 => true | _ => false end.
Definition is_l1 m := match m with L1 => true | _ => false end.
Definition is_center q := match q with Center => true | _ => false end.

(** The tokens before the first [keyword], and those after it if it is there. *)
Fixpoint split_at (keyword : string) (tokens before : list string) : list string * option (list string) :=
  match tokens with
  | [] => (reverse before, None)
  | t :: tokens => if t is keyword then (reverse before, Some tokens) else split_at keyword tokens (t :: before)
  end.

Section Body.
Context {D : field}.
Variables (planar : bool) (d : Z).   (* planar: the file is of format 1 *)

(** * The instance *)

Definition is_bounded (facets : list (list number)) : bool :=
  let n := Z.to_nat d in
  on_all_axes n (fun i =>
    let has (signed : number -> bool) :=
      existsb (fun a => signed a@i && on_all_axes n (fun j => (j =? i)%nat || eqb a@j zero)) facets in
    has (ltb zero) && has (fun x => ltb x zero)).

Definition with_facets (m : metric) : parser metric :=
  match m with
  | Polytope _ =>
    do count <- entry "facets" read_count;
    do facets <- times count (line (read_exactly d read_fraction));
    do _ <- require (is_bounded facets) "ball-bounded";
    give (Polytope facets)
  | _ => give m
  end.

Definition positive_weight (p : parser number) : parser number :=
  do w <- p; do _ <- require (ltb zero w) "weight-positive"; give w.

Definition copies {A} (n : Z) (x : A) : list A := Z.iter n (cons x) [].

(** Returns also k and the default weight. *)
Definition parse_instance (q : question) (m : metric) : parser (instance * Z * number) :=
  do m <- with_facets m;
  do n <- entry "points" read_count;
  do _ <- require (1 <=? n) "point-count";
  do ps <- times n (line (read_exactly d read_number));
  do k <- entry "weights" read_count;
  do _ <- require (if is_center q then k =? n else k <=? n) "weight-count";
  do ws <- times k (positive_weight (line (read_one read_number)));
  do default <- positive_weight (entry "default-weight" read_number);
  give (Build_instance q (Z.to_nat d) m ps (rev_append (reverse ws) (copies (n - k) default)), k, default).

Variables (I : instance) (k : Z) (default : number).

(** * The solution *)

Definition indexed_weight (n : Z) : parser (Z * number) :=
  do pair <- line (fun tokens => match tokens with
                                 | [i; w] => try i := read_count i in try w := read_number w in Some (i, w)
                                 | _ => None
                                 end);
  do _ <- require ((1 <=? fst pair) && (fst pair <=? n)) "point-index";
  give pair.

(** Each point's weight: a point that is not listed has the default weight. *)
Definition parse_assignment : parser (list number) :=
  let n := size (points I) in
  let add_line (t : trie number) :=
    do pair <- indexed_weight n;
    let i := Z.to_pos (fst pair) in
    do _ <- require (match find i t with Some _ => false | None => true end) "assignment-distinct";
    give (store i (snd pair) t) in
  do count <- entry "assignment" read_count;
  do _ <- require (count =? k) "assignment-weights";
  do t <- fold_lines count add_line Empty;
  let weight i := match find (Z.to_pos i) t with Some w => w | None => default end in
  give (snd (Z.iter n (fun '(i, given) => (Z.pred i, weight i :: given)) (n, []))).

Definition parse_determinators : parser (list Z) :=
  do count <- entry "determinators" read_count;
  do _ <- require ((1 <=? count) && (count <=? 3)) "determinator-count";
  do pairs <- times count (indexed_weight (size (points I)));
  give (map fst pairs).

(** Returns also the determinators, if the format and the question have them. *)
Definition parse_solution (squared : number) : parser (upper * list Z) :=
  do c <- keyed "center" (read_exactly d read_surd);
  do at_line <- here;
  do determinators <- match asked I with Decide => give [] | _ => if planar then parse_determinators else give [] end;
  do lists <- comes_next "assignment";
  do given <- if lists && negb (is_center (asked I)) then do given <- parse_assignment; give (Some given)
              else give None;
  give (Build_upper at_line (Build_solution squared c given), determinators).

(** * The lower bound *)

Definition read_direction (tokens : list string) : option direction :=
  if is_polytope (measured_by I) then option_map Of_facets (read_pairs d read_fraction tokens)
  else option_map (fun w => Plain (map propose w)) (read_exactly d read_surd tokens).

Definition read_hint (tokens : list string) : option (Z * option hint) :=
  match tokens with
  | [] => None
  | [i] => try i := read_count i in Some (i, None)
  | i :: keyword :: tokens =>
    let (w, pairs) := split_at "using" tokens [] in
    try i := read_count i in
    try w := read_direction w in
    try pairs := match pairs with Some pairs => read_pairs d read_surd pairs | None => Some [] end in
    if keyword is "along" then Some (i, Some (Build_hint w pairs 0)) else None
  end.

(** Both return a node, and the number of lines of hints that follow it. *)
Definition read_planar_node (tokens : list string) : option (node * Z) :=
  match tokens with
  | [] => None
  | t :: tokens =>
    if t is "x" then try c := read_one read_surd tokens in Some (Axis 0 c, 0)
    else if t is "y" then try c := read_one read_surd tokens in Some (Axis 1 c, 0)
    else if t is "cut" then try v := read_exactly 3 read_surd tokens in Some (Cut (Build_half [v@0; v@1] v@2), 0)
    else if t is "short" then
      match read_all read_count tokens with
      | Some (j :: indices) => Some (Short j (long_map (fun i => (i, None)) indices), 0)
      | _ => None
      end
    else None
  end.

Definition read_node (tokens : list string) : option (node * Z) :=
  match tokens with
  | [] => None
  | t :: tokens =>
    if t is "cut" then
      match reverse tokens with
      | c :: a => try a := read_exactly d read_fraction (reverse a) in
                  try c := read_surd c in Some (Cut (Build_half a c), 0)
      | [] => None
      end
    else match tokens with
    | [i; x] =>
      try i := read_count i in
      if t is "short" then try hints := read_count x in Some (Short i [], hints)
      else if (t is "axis") && (1 <=? i) && (i <=? d)
      then try c := read_fraction x in Some (Axis (Z.to_nat (i - 1)) c, 0)
      else None
    | _ => None
    end
  end.

Definition parse_node : parser (Z * node) :=
  do read <- line (if planar then read_planar_node else read_node);
  do at_line <- here;
  do hints <- times (snd read) (line read_hint);
  give (at_line, match fst read, hints with Short j _, _ :: _ => Short j hints | node, _ => node end).

Definition parse_tree : parser evidence :=
  do sides <- keyed "box" (read_exactly (2 * d) read_fraction);
  do count <- entry "nodes" read_count;
  do nodes <- times count parse_node;
  let root := Build_box (firstn (dimension I) sides) (skipn (dimension I) sides) in
  give (Tree (planar && is_l1 (measured_by I)) root nodes).

Definition read_mass (tokens : list string) : option (Z * number) :=
  match tokens with [i; x] => try i := read_count i in try x := read_surd x in Some (i, x) | _ => None end.

Definition read_pull (tokens : list string) : option (Z * direction) :=
  match tokens with
  | i :: keyword :: w =>
    try i := read_count i in try w := read_direction w in if keyword is "along" then Some (i, w) else None
  | _ => None
  end.

Definition parse_balance : parser evidence :=
  do count <- entry "balance" read_count;
  do _ <- require (count <=? d + 1) "balance-count";
  if is_l2 (measured_by I) then do lines <- times count (line read_mass); give (Masses lines)
  else do lines <- times count (line read_pull); give (Pulls lines).

Definition parse_lower (parse_evidence : parser evidence) : parser lower :=
  do squared <- entry "lower-bound-squared" read_surd;
  do _ <- require (nonneg squared) "bound-range";
  do at_line <- here;
  do evidence <- parse_evidence;
  give (Build_lower at_line squared evidence).

(** * The answer *)

Definition radius_entry (keyword : string) read : parser number :=
  do r <- entry keyword read; do _ <- require (nonneg r) "radius-sign"; give r.

Definition parse_answer : parser answer :=
  match asked I with
  | Decide =>
    do r <- radius_entry "radius" read_number;
    do yes <- comes_next "center";
    if yes then do read <- parse_solution (square r); give (Reached (fst read))
    else do l <- parse_lower parse_tree; give (Refuted (square r) l)
  | Solve =>
    do squared <- radius_entry "radius-squared" read_surd;
    do read <- parse_solution squared;
    do proved <- comes_next "lower-bound-squared";
    if proved then do l <- parse_lower parse_tree; give (Enclosed (fst read) l) else give (Reached (fst read))
  | Center =>
    do squared <- radius_entry "radius-squared" read_surd;
    do read <- parse_solution squared;
    let (u, determinators) := read in
    do l <- if planar then give (Build_lower (upper_line u) squared (Determinators (center (offered u)) determinators))
            else parse_lower parse_balance;
    give (Enclosed u l)
  end.
End Body.

Definition parse_end : parser unit :=
  do _ <- keyed "end" (fun tokens => match tokens with [] => Some tt | _ => None end);
  fun at_ => match unread at_ with EmptyString => Ok (tt, at_) | _ => Fail (Z.succ (lines_read at_)) "syntax" end.

(** Euclid's algorithm. 64 steps are enough for any fraction whose lowest terms are counts. *)
Fixpoint common_divisor (steps : nat) (a b : Z) : Z :=
  if b =? 0 then a else match steps with O => 1 | S steps => common_divisor steps b (a mod b) end.

(** The cost of a power grows with the terms of its exponent, so they are reduced and limited. *)
Definition with_lowest_terms (m : metric) : parser metric :=
  match m with
  | Lp a b =>
    let g := common_divisor 64 (Zpos a) (Zpos b) in
    do _ <- require ((Zpos b <? Zpos a) && negb (Zpos a =? 2 * Zpos b)) "exponent";
    do _ <- require (Zpos a / g <=? largest_count) "limit";
    give (Lp (Z.to_pos (Zpos a / g)) (Z.to_pos (Zpos b / g)))
  | _ => give m
  end.

Definition parse_certificate : parser certificate :=
  do version <- entry "covrad-certificate" read_count;
  let planar := version =? 1 in
  do _ <- require (planar || (version =? 2)) "version";
  do q <- entry "question" read_question;
  do m <- entry "metric" (read_metric planar);
  do m <- with_lowest_terms m;
  do d <- entry "dimension" read_count;
  do _ <- require (if planar then d =? 2 else 1 <=? d) "dimension";
  do _ <- require (d <=? largest_dimension) "limit";
  do root <- entry "field" read_digits;
  do _ <- require (is_l2 m || (root =? 0)) "field";
  let D := {| radicand := Z.to_N root |} in
  do read <- @parse_instance D d q m;
  let '(problem, k, default) := read in
  do a <- @parse_answer D planar d problem k default;
  do _ <- parse_end;
  give (Build_certificate D problem a).

Definition parse (text : string) : outcome certificate :=
  match parse_certificate {| lines_read := 0; unread := text |} with
  | Ok (c, _) => Ok c
  | Fail line condition => Fail line condition
  end.
