(** From characters to lines, tokens and numbers. This file and Parser.v define what a text means, so nothing is
    proved of them. Every loop is a tail call, except where a comment bounds its depth. *)
Require Import String Ascii Strings.Byte.
Require Import Certificate Lists.
Local Open Scope Z_scope.

(** * Lines *)

Fixpoint backwards (s done : string) : string :=
  match s with EmptyString => done | String c s => backwards s (String c done) end.

(** The tokens of the first line, and the text after it. The token and the tokens so far are in reverse. Two spaces
    in a row leave an empty token, and any other stray character stays in its token: no form matches those. *)
Fixpoint split_line (text token : string) (tokens : list string) : option (list string * string) :=
  match text with
  | EmptyString => None
  | String c text =>
    match byte_of_ascii c with
    | x20 => split_line text EmptyString (backwards token EmptyString :: tokens)
    | x0a =>
      let token := match token with String c rest => if (c =? "013")%char then rest else token | _ => token end in
      Some (reverse (backwards token EmptyString :: tokens), text)
    | _ => split_line text (String c token) tokens
    end
  end.

(** * Numbers *)

Notation "'try' x := a 'in' b" := (match a with Some x => b | None => None end)
  (at level 200, x pattern, only parsing).

Definition ten := 10.
Definition largest_count := 4294967295.
Definition largest_exponent := 20000.
Definition block := 100.

Definition digit (c : ascii) : option Z :=
  match byte_of_ascii c with
  | x30 => Some 0 | x31 => Some 1 | x32 => Some 2 | x33 => Some 3 | x34 => Some 4
  | x35 => Some 5 | x36 => Some 6 | x37 => Some 7 | x38 => Some 8 | x39 => Some 9
  | _ => None
  end.

(** By squaring, so the depth is the number of bits of n. *)
Definition ten_to (n : Z) : Z := match n with Zpos n => raise Z.mul ten n | _ => 1 end.

(** Appends the leading digits of s to n, but no more than a block of them. Returns also how many it took, and the
    rest of s. *)
Fixpoint block_of_digits (s : string) (n places : Z) : Z * Z * string :=
  match s with
  | String c rest =>
    match digit c with
    | Some k => if places =? block then (n, places, s) else block_of_digits rest (n * ten + k) (Z.succ places)
    | None => (n, places, s)
    end
  | EmptyString => (n, places, s)
  end.

(** Appends what [more] reads to what has been read, if a digit follows. *)
Definition and_digits (more : string -> Z * Z * string) (read : Z * Z * string) : Z * Z * string :=
  let '(n, places, s) := read in
  match (match s with String c _ => digit c | EmptyString => None end) with
  | Some _ => let '(m, added, s) := more s in (n * ten_to added + m, places + added, s)
  | None => read
  end.

(** Up to 2^depth blocks, by halves: one digit at a time would take quadratic time. *)
Fixpoint blocks_of_digits (depth : nat) (s : string) : Z * Z * string :=
  match depth with
  | O => block_of_digits s 0 0
  | S depth => and_digits (blocks_of_digits depth) (blocks_of_digits depth s)
  end.

(** Appends the leading digits of s to n, if there is at least one. *)
Definition digits (s : string) (n : Z) : option (Z * Z * string) :=
  let '(n, places, rest) := and_digits (blocks_of_digits 32) (block_of_digits s n 0) in
  if places =? 0 then None else Some (n, places, rest).

Definition after (mark : ascii) (s : string) : option string :=
  match s with String c rest => if (c =? mark)%char then Some rest else None | EmptyString => None end.

Definition sign (s : string) : Z * string := match after "-" s with Some rest => (-1, rest) | None => (1, s) end.

Definition at_end {A} (read : option (A * string)) : option A :=
  match read with Some (x, EmptyString) => Some x | _ => None end.

Definition read_digits (s : string) : option Z := option_map fst (at_end (digits s 0)).

Definition read_count (s : string) : option Z :=
  try n := read_digits s in
  match after "0" s with Some (String _ _) => None | _ => if n <=? largest_count then Some n else None end.

Definition leading_fraction (s : string) : option (number * string) :=
  let (unit, s) := sign s in
  try (n, _, s) := digits s 0 in
  match after "/" s with
  | Some s => try (c, _, s) := digits s 0 in if c =? 0 then None else Some (fraction (unit * n) (Z.to_pos c), s)
  | None => Some (fraction (unit * n) 1, s)
  end.

Definition read_fraction (s : string) : option number := at_end (leading_fraction s).

Definition read_exponent (s : string) : option Z :=
  match s with
  | EmptyString => Some 0
  | _ => try s := after "e" s in let (unit, s) := sign s in try n := read_digits s in Some (unit * n)
  end.

(** The digits as one integer, how many of them follow the point, and the exponent. *)
Definition decimal_parts (s : string) : option (Z * Z * Z) :=
  let (unit, s) := sign s in
  try (n, _, s) := digits s 0 in
  try (n, places, s) := match after "." s with Some s => digits s n | None => Some (n, 0, s) end in
  try exponent := read_exponent s in Some (unit * n, places, exponent).

Definition read_decimal (s : string) : option number :=
  try (n, places, exponent) := decimal_parts s in
  if largest_exponent <? Z.abs exponent then None
  else Some (fraction (n * ten_to (exponent - places)) (Z.to_pos (ten_to (places - exponent)))).

(** A number, or the p of a metric, that has the right form and yet is not read. *)
Definition is_past_limit (s : string) : bool :=
  match decimal_parts (match after "l" s with Some p => p | None => s end) with
  | Some (_, _, exponent) => largest_exponent <? Z.abs exponent
  | None => false
  end.

Definition read_number (s : string) : option number :=
  match read_decimal s with Some x => Some x | None => read_fraction s end.

Definition read_surd {D : field} (s : string) : option number :=
  try (a, s) := leading_fraction s in
  match s with
  | EmptyString => Some a
  | _ => try s := after ":" s in
         try b := read_fraction s in
         if Z.of_N radicand =? 0 then None else Some (a + Build_number 0 (whole b) (denominator b))%num
  end.

(** Reads every token of a list. *)
Fixpoint read_onto {A} (read : string -> option A) (tokens : list string) (done : list A) : option (list A) :=
  match tokens with
  | [] => Some (reverse done)
  | t :: tokens => try x := read t in read_onto read tokens (x :: done)
  end.
Definition read_all {A} (read : string -> option A) tokens := read_onto read tokens [].

Definition read_exactly {A} (n : Z) (read : string -> option A) (tokens : list string) : option (list A) :=
  if size tokens =? n then read_all read tokens else None.

Definition read_one {A} (read : string -> option A) (tokens : list string) : option A :=
  match tokens with [t] => read t | _ => None end.

(** Reads 1 to n pairs, each an index and a value. *)
Fixpoint pairs_onto (read : string -> option number) (tokens : list string) done : option (list (Z * proposal)) :=
  match tokens with
  | [] => Some (reverse done)
  | i :: x :: tokens => try i := read_count i in try x := read x in pairs_onto read tokens ((i, propose x) :: done)
  | _ => None
  end.
Definition read_pairs (n : Z) read tokens :=
  try pairs := pairs_onto read tokens [] in if (1 <=? size pairs) && (size pairs <=? n) then Some pairs else None.

(** * Reading a text line by line *)

Record position := { lines_read : Z; unread : string }.
Definition parser (A : Type) := position -> outcome (A * position).

Definition give {A} (x : A) : parser A := fun at_ => Ok (x, at_).
Definition bind {A B} (p : parser A) (f : A -> parser B) : parser B :=
  fun at_ => match p at_ with Ok (x, at_) => f x at_ | Fail line condition => Fail line condition end.
Notation "'do' x <- p ; q" := (bind p (fun x => q)) (at level 200, x name, p at level 200, right associativity).

(** The number of the line last read, which is the one that a failed [require] names. *)
Definition here : parser Z := fun at_ => Ok (lines_read at_, at_).
Definition require (test : bool) (condition : string) : parser unit :=
  fun at_ => if test then Ok (tt, at_) else Fail (lines_read at_) condition.

Definition line {A} (read : list string -> option A) : parser A := fun at_ =>
  let n := Z.succ (lines_read at_) in
  match split_line (unread at_) EmptyString [] with
  | Some (tokens, rest) =>
    match read tokens with
    | Some x => Ok (x, {| lines_read := n; unread := rest |})
    | None => Fail n (if existsb is_past_limit tokens then "limit" else "syntax")
    end
  | None => Fail n "syntax"
  end.

(** A line that starts with a keyword, and one that has just one more token. *)
Definition keyed {A} (keyword : string) (read : list string -> option A) : parser A :=
  line (fun tokens => match tokens with
                      | t :: tokens => if (t =? keyword)%string then read tokens else None
                      | [] => None
                      end).
Definition entry {A} (keyword : string) (read : string -> option A) : parser A := keyed keyword (read_one read).

Definition comes_next (keyword : string) : parser bool :=
  fun at_ => Ok (match keyed keyword Some at_ with Ok _ => true | Fail _ _ => false end, at_).

(** Does a step n times. The depth is the number of bits of n, and the first failure ends it. *)
Fixpoint iterate {A} (n : positive) (step : A -> parser A) (x : A) (at_ : position) : outcome (A * position) :=
  match n with
  | xH => step x at_
  | xO n => bind (iterate n step x) (iterate n step) at_
  | xI n => bind (bind (step x) (iterate n step)) (iterate n step) at_
  end.
Definition fold_lines {A} (n : Z) (step : A -> parser A) (x : A) : parser A :=
  match n with Zpos n => iterate n step x | _ => give x end.
Definition times {A} (n : Z) (p : parser A) : parser (list A) :=
  do l <- fold_lines n (fun done => do x <- p; give (x :: done)) []; give (reverse l).
