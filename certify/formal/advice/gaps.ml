(* Planes that part a box of points from the box of a cell: estimated, and exact. *)
open Spec

let plain ?(effort = Z.zero) ?(factors = []) w : Hint.hint =
  { along = Measure.Plain (List.map Number.propose w); factors; effort }

let along_facet f : Hint.hint =
  { along = Measure.Of_facets [ (Z.of_int (f + 1), Number.propose Number.one) ]; factors = []; effort = Z.zero }

(* A metric in floating point. The argument of both functions is a box of differences x - p, as its lower and upper
   corner. [length] is its gap from 0, and [across] the plane that shows it. [margin] is their relative error. *)
type estimator = {
  length : float array -> float array -> float;
  across : float array -> float array -> Hint.hint;
  margin : float;
}

let gap (under : float) (over : float) = if under > 0. && under >= -.over then under else if over < 0. then over else 0.
let largest gaps = Array.fold_left (fun most g -> Float.max most (Float.abs g)) 0. gaps

let of_gaps ~margin length normal =
  { length = (fun under over -> length (Array.map2 gap under over));
    across = (fun under over -> plain (List.map Exact.of_float (Array.to_list (normal (Array.map2 gap under over)))));
    margin }

let of_facets ~margin facets =
  let least under over a =
    let sum = ref 0. in
    for i = 0 to Array.length a - 1 do
      let term = a.(i) *. if a.(i) > 0. then under.(i) else over.(i) in
      sum := !sum +. term
    done;
    !sum
  in
  let best under over =
    let found = ref (0., 0) in
    Array.iteri (fun f a -> let t = least under over a in if t > fst !found then found := (t, f)) facets;
    !found
  in
  { length = (fun under over -> fst (best under over));
    across = (fun under over -> along_facet (snd (best under over)));
    margin }

let estimator field (ruler : Measure.ruler) =
  let margin = 5e-16 *. float (4 + Exact.int_of_nat ruler.axes) in
  let sum f gaps = Array.fold_left (fun sum g -> sum +. f g) 0. gaps in
  let signed size g = if g = 0. then 0. else Float.copy_sign size g in
  match ruler.gauge with
  | L2 -> of_gaps ~margin (fun gaps -> sqrt (sum (fun g -> g *. g) gaps)) Fun.id
  | L1 -> of_gaps ~margin (sum Float.abs) (Array.map (signed 1.))
  | Linf ->
    of_gaps ~margin largest (fun gaps ->
        let most = largest gaps in
        Array.map (fun g -> if Float.abs g = most then signed 1. g else 0.) gaps)
  | Lp (a, b) ->
    let p = Q.to_float (Q.make a b) in
    let length gaps =
      let most = largest gaps in
      if most = 0. then 0. else most *. (sum (fun g -> (Float.abs g /. most) ** p) gaps ** (1. /. p))
    in
    of_gaps ~margin:(1000. *. margin) length (fun gaps ->
        let most = largest gaps in
        Array.map (fun g -> signed ((Float.abs g /. most) ** (p -. 1.)) g) gaps)
  | Polytope facets ->
    let rounded a = Array.map (Exact.to_float field ~unit:0) (Array.of_list a) in
    of_facets ~margin:(100. *. margin) (Array.map rounded (Array.of_list facets))

(* If the box of points misses the cell's box by the format's definition, one of these hints shows it. *)
let candidates field (ruler : Measure.ruler) (cell : Vector.box) reach (places : Vector.box) : Hint.hint Seq.t =
  let part keep xs ps = List.map2 (fun x p -> keep field Number.zero (Number.sub x p)) xs ps in
  let gaps = List.map2 Number.add (part Number.larger cell.low places.high) (part Number.smaller cell.high places.low) in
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
