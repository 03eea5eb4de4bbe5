(* Printing a verdict. *)
open Spec

let fraction x = Q.to_string (Q.make x.whole x.denominator)

(* For the eye only, to 15 digits: the exact value is in the file. Terms of opposite signs go through the conjugate. *)
let root field { whole = a; surd = b; denominator } =
  let term = Q.make (Z.mul b (Z.sqrt (Z.shift_left field 256))) (Z.shift_left Z.one 128) in
  let numerator =
    if Z.sign a * Z.sign b >= 0 then Q.add (Q.of_bigint a) term
    else Q.div (Q.of_bigint Z.((a * a) - (b * b * field))) (Q.sub (Q.of_bigint a) term)
  in
  let squared = Q.div numerator (Q.of_bigint denominator) in
  let digits n = String.length (Z.to_string n) in
  let exponent = (digits (Q.num squared) - digits (Q.den squared) - 1) asr 1 in
  if abs exponent < 100 then Printf.sprintf "%.15g" (sqrt (Q.to_float squared))
  else
    let scale = Q.of_bigint (Z.pow (Z.of_int 100) (abs exponent)) in
    let scaled = if exponent > 0 then Q.div squared scale else Q.mul squared scale in
    Printf.sprintf "%.15ge%+d" (sqrt (Q.to_float scaled)) exponent

let metric = function
  | L2 -> "l2"
  | L1 -> "l1"
  | Linf -> "linf"
  | Lp (a, b) -> "l" ^ Q.to_string (Q.make a b)
  | Polytope _ -> "polytope"

let rejection line condition =
  let condition = String.of_seq (List.to_seq condition) in
  let reason =
    match condition with
    | "limit" -> "the file is past a limit of this checker, which is no verdict"
    | "syntax" -> "the line is not what the format has here"
    | _ -> "this condition does not hold"
  in
  Printf.printf "rejected: line %s: %s: %s\n" (Z.to_string line) condition reason

(* The line is that of the metric. *)
let too_many_ties () =
  print_string "rejected: line 3: limit: too many comparisons nearly tie under this metric, which is no verdict\n"

let acceptance field instance claim =
  let between low s = root field low ^ " to " ^ root field s.radius_squared in
  let status, radius =
    match claim with
    | Optimal s -> ("optimal", root field s.radius_squared)
    | Within_gap (s, low, _) -> ("within_gap", between low s)
    | Bounded (s, low) -> ("bounded", between low s)
    | Feasible s -> ("feasible", root field s.radius_squared)
    | Infeasible squared -> ("infeasible", root field squared)
  in
  let question = match instance.asked with Solve -> "solve" | Center -> "center" | Decide -> "decide" in
  Printf.printf "%s: radius %s (%s, %s, n = %d)\n" status radius question (metric instance.measured_by)
    (List.length instance.points)

let print_list print items =
  print_char '[';
  List.iteri (fun i item -> if i > 0 then print_string ", "; print item) items;
  print_char ']'

let instance { points; weights; measured_by; _ } =
  let numbers = print_list (fun x -> Printf.printf "\"%s\"" (fraction x)) in
  print_string "{\"points\": ";
  print_list numbers points;
  print_string ", \"weights\": ";
  numbers weights;
  (match measured_by with Polytope facets -> print_string ", \"facets\": "; print_list numbers facets | _ -> ());
  Printf.printf ", \"metric\": \"%s\"}\n" (metric measured_by)
