(* Planes that part a box of points from the box of a cell: estimated, and exact. *)
open Spec

let plain ?(effort = Z.zero) ?(factors = []) w : Hint.hint =
  { along = Measure.Plain (List.map Number.propose w); factors; effort }

let along_facet f : Hint.hint =
  { along = Measure.Of_facets [ (Z.of_int (f + 1), Number.propose Number.one) ]; factors = []; effort = Z.zero }

(* A box of differences x - p. It may be inside out. *)
type differences = { under : float array; over : float array }

(* A metric in floating point: [length] is the gap of a box from 0, and [across] the plane that shows it. [margin] is
   their relative error. *)
type estimator = { length : differences -> float; across : differences -> Hint.hint; margin : float }

let[@inline] gap { under; over } i =
  if under.(i) > 0. && under.(i) >= -.over.(i) then under.(i) else if over.(i) < 0. then over.(i) else 0.

let largest_gap box =
  let most = ref 0. in
  for i = 0 to Array.length box.under - 1 do
    if Float.abs (gap box i) > !most then most := Float.abs (gap box i)
  done;
  !most

let sum_of_powers ~unit p box =
  let sum = ref 0. in
  for i = 0 to Array.length box.under - 1 do
    let g = Float.abs (gap box i) /. unit in
    sum := !sum +. if p = 2. then g *. g else if p = 1. then g else g ** p
  done;
  !sum

(* [slope] gives a |coordinate| of the plane's normal, from a |gap| over the largest. Short integers make the exact
   test cheap, and rounding to them costs a smooth ball only the square of the error. *)
let of_gaps ~margin length slope =
  let across box =
    let most = largest_gap box in
    let coordinate i =
      let g = gap box i in
      let size = if g = 0. then 0 else Float.to_int (slope (Float.abs g /. most)) in
      Exact.of_integer (Z.of_int (if g < 0. then -size else size))
    in
    plain (List.init (Array.length box.under) coordinate)
  in
  { length; across; margin }

let of_facets ~margin (facets : float array array) =
  let best { under; over } =
    let found = ref 0 and most = ref 0. in
    for f = 0 to Array.length facets - 1 do
      let a = facets.(f) and least = ref 0. in
      for i = 0 to Array.length a - 1 do
        least := !least +. (a.(i) *. if a.(i) > 0. then under.(i) else over.(i))
      done;
      if !least > !most then (most := !least; found := f)
    done;
    (!most, !found)
  in
  { length = (fun box -> fst (best box)); across = (fun box -> along_facet (snd (best box))); margin }

let estimator field (ruler : Measure.ruler) =
  let margin = 5e-16 *. float (4 + Exact.int_of_nat ruler.axes) in
  match ruler.gauge with
  | L2 -> of_gaps ~margin (fun box -> sqrt (sum_of_powers ~unit:1. 2. box)) (fun g -> Float.round (g *. 0x1p30))
  | L1 -> of_gaps ~margin (sum_of_powers ~unit:1. 1.) (fun _ -> 1.)
  | Linf -> of_gaps ~margin largest_gap Float.floor
  | Lp (a, b) ->
    let p = Q.to_float (Q.make a b) in
    let length box =
      let unit = largest_gap box in
      if unit = 0. then 0. else unit *. (sum_of_powers ~unit p box ** (1. /. p))
    in
    of_gaps ~margin:(1000. *. margin) length (fun g -> Float.round ((g ** (p -. 1.)) *. 0x1p50))
  | Polytope facets ->
    let rounded a = Array.map (Exact.to_float field ~unit:0) (Array.of_list a) in
    of_facets ~margin:(100. *. margin) (Array.map rounded (Array.of_list facets))

(* If the box of points misses the cell's box by the format's definition, one of these hints shows it. *)
let candidates field (ruler : Measure.ruler) (cell : Vector.box) reach (places : Vector.box) : Hint.hint Seq.t =
  let part keep xs ps = List.map2 (fun x p -> keep field Number.zero (Number.sub x p)) xs ps in
  let ahead = part Number.larger cell.low places.high and behind = part Number.smaller cell.high places.low in
  let gaps = List.map2 Number.add ahead behind in
  let sign g = Exact.of_integer (Z.of_int (Exact.sign field g)) in
  match ruler.gauge with
  | L2 -> Seq.return (plain gaps)
  | L1 -> Seq.return (plain (List.map sign gaps))
  | Linf ->
    let most = Measure.largest_magnitude field ruler.axes gaps in
    let if_largest g = if Number.leb field most (Number.magnitude field g) then sign g else Number.zero in
    Seq.return (plain (List.map if_largest gaps))
  | Polytope facets ->
    let count = List.length facets in
    Seq.unfold (fun f -> if f < count then Some (along_facet f, f + 1) else None) 0
  | Lp (a, b) ->
    let surely_near effort =
      match Measure.length_squared field ruler effort gaps with Some l -> Number.ltb field l reach | None -> false
    in
    let next = function
      | effort :: more when not (surely_near effort) -> Some (plain ~effort (Roots.normal field effort a b gaps), more)
      | _ -> None
    in
    Seq.unfold next (Measure.efforts ruler.gauge)
