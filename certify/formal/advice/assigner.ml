(* Advice for a file that lists no assignment: the i-th nearest point gets the i-th smallest weight. *)
open Spec

(* [length] is a point's squared distance from the center, or under Lp a bound on it. *)
type measured = { index : int; offset : number list; length : number; log : float }

(* Logarithms that are this close do not tell two lengths apart. *)
let blur = 1e-6

let measure field ruler effort index offset =
  let length = Option.value (Measure.length_squared field ruler effort offset) ~default:Number.zero in
  let e = Exact.estimate field length in
  { index; offset; length; log = Float.log2 e.mantissa +. float e.exponent }

let nearer field p q =
  if Float.abs (p.log -. q.log) > blur then Float.compare p.log q.log else Exact.compare field p.length q.length

(* Under Lp the order is of upper bounds. Those near a point that is not covered are tightened, unless some point is
   so far out that no precision would help. *)
let rec sort field (ruler : Measure.ruler) reaches order efforts =
  Array.stable_sort (nearer field) order;
  match efforts with
  | spent :: (effort :: _ as more) ->
    let error = Number.fraction Z.one (Z.shift_left Z.one (Roots.bits spent / 2)) in
    let slack = Number.add Number.one error in
    let bucket p = Float.to_int (p.log /. blur) and doubtful = Hashtbl.create 16 and is_hopeless = ref false in
    let inspect p reach =
      if Number.ltb field reach p.length then (
        List.iter (fun step -> Hashtbl.replace doubtful (bucket p + step) ()) [ -1; 0; 1 ];
        if Number.ltb field (Number.mul field slack reach) p.length then is_hopeless := true)
    in
    Array.iter2 inspect order (Lazy.force reaches);
    let tighten p = if Hashtbl.mem doubtful (bucket p) then measure field ruler effort p.index p.offset else p in
    if !is_hopeless || Hashtbl.length doubtful = 0 then order
    else sort field ruler reaches (Array.map tighten order) more
  | _ -> order

let assign field (ruler : Measure.ruler) instance solution =
  let weights = Array.of_list (Lists.sort (Number.leb field) instance.weights) in
  let reaches = lazy (Array.map (fun u -> Number.mul field solution.radius_squared (Number.square field u)) weights) in
  let first index p = measure field ruler Z.zero index (Vector.difference ruler.axes solution.center p) in
  let order = Array.mapi first (Array.of_list instance.points) in
  let given = Array.make (Array.length order) (Number.propose Number.zero) in
  let give p weight = given.(p.index) <- Number.propose weight in
  Array.iter2 give (sort field ruler reaches order (Measure.efforts ruler.gauge)) weights;
  Array.to_list given
