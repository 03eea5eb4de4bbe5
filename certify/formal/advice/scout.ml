(* Advice for a leaf of the proof: which groups of points to rule out, and by which hints.

   The first attempt believes floating point where it has a margin, and tests exactly elsewhere. The thorough attempt
   believes nothing: it tests each hint that it gives, and gives up no point untested. *)

(* A node of the index, with the exact group of the same points. *)
type part = { node : Index.node; group : Groups.group }

let halves { node; group = Groups.Group (_, _, groups) } =
  match (node.halves, groups) with
  | Some (left, right), Some (a, b) -> Some ({ node = left; group = a }, { node = right; group = b })
  | _ -> None

let rec leaf_at rank part =
  match halves part with
  | Some (left, right) -> leaf_at rank (if rank < right.node.first then left else right)
  | None -> part

type search = {
  field : Z.t;
  ruler : Measure.ruler;
  estimator : Gaps.estimator;
  cell : Hint.cell;
  reach : Spec.number;
  thorough : bool;
  low : float array;
  high : float array;
  radius : float;
  scratch : Gaps.differences;
  polygon : Polygon.t Lazy.t option;
  mutable wanted : int;  (* how many more points must be ruled out *)
  mutable chosen : (Index.node * Hint.hint) list;
}

let choose s part hint =
  s.wanted <- s.wanted - part.node.count;
  s.chosen <- (part.node, hint) :: s.chosen

let choose_first_valid s part hints =
  match Seq.filter (Hint.misses s.field s.ruler s.cell s.reach (Groups.places_of part.group)) hints () with
  | Seq.Cons (hint, _) -> choose s part hint; true
  | Seq.Nil -> false

let choose_believed s part hint =
  if s.thorough then choose_first_valid s part (Seq.return hint) else (choose s part hint; true)

(* From the corners [from_high] and [from_low] of a node to the cell's box, grown by [growth] times a bound on the
   rounding error. The result is good until the next call. *)
let differences s growth from_high from_low =
  let[@inline] error x p = growth *. ((1e-15 *. (Float.abs x +. Float.abs p)) +. 1e-150) in
  for i = 0 to Array.length s.low - 1 do
    s.scratch.under.(i) <- s.low.(i) -. from_high.(i) -. error s.low.(i) from_high.(i);
    s.scratch.over.(i) <- s.high.(i) -. from_low.(i) +. error s.high.(i) from_low.(i)
  done;
  s.scratch

let far_from_box s part =
  let box = differences s 1. part.node.high part.node.low in
  s.estimator.length box > s.radius *. (1. +. s.estimator.margin) && choose_believed s part (s.estimator.across box)

(* The distance from the cell's box of the node's farthest point, or more. *)
let farthest_from_box s { node; _ } = s.estimator.length (differences s (-1.) node.low node.high)

let middle (node : Index.node) i = (node.low.(i) +. node.high.(i)) /. 2.
let way_from polygon node = Polygon.way_from polygon (middle node 0) (middle node 1)

let far_from_polygon s polygon part =
  let places = Groups.places_of part.group in
  let half = Number.fraction Z.one (Z.of_int 2) in
  let p = List.map2 (fun a b -> Number.mul s.field half (Number.add a b)) places.low places.high in
  choose_first_valid s part (Polygon.candidates polygon ~first:(way_from polygon part.node).nearest_edge p)

(* About the least, and at least the greatest, distance from the polygon of the node's points. *)
let range_from_polygon polygon { node; _ } =
  let { Polygon.dx; dy; _ } = way_from polygon node in
  let distance = Float.hypot dx dy and rx = node.high.(0) -. middle node 0 and ry = node.high.(1) -. middle node 1 in
  (distance -. (((Float.abs dx *. rx) +. (Float.abs dy *. ry)) /. distance), distance +. Float.hypot rx ry +. 1e-14)

let far_exactly s part =
  (match s.polygon with Some (lazy polygon) -> far_from_polygon s polygon part | None -> false)
  || choose_first_valid s part (Gaps.candidates s.field s.ruler s.cell.bounds s.reach (Groups.places_of part.group))

(* A place that the file mentions, with the hints of all its points. *)
let far_as_mentioned s part (hints : Hint.hint list) =
  let at_each_effort hint =
    Seq.map (fun effort -> { hint with Hint.effort }) (List.to_seq (Measure.efforts s.ruler.gauge)) in
  (match (hints, s.ruler.gauge) with
   | [ hint ], (L2 | L1 | Linf | Polytope _) -> choose_believed s part hint
   | _ -> choose_first_valid s part (Seq.flat_map at_each_effort (List.to_seq hints)))
  || far_from_box s part || far_exactly s part

(* Large groups first. The places that floating point cannot settle come last, the farthest first. *)
let explore s whole mentioned =
  let queue = Queue.create () and doubtful = ref [] in
  let visit part mentioned =
    let least, greatest =
      match s.polygon with
      | Some (lazy polygon) -> range_from_polygon polygon part
      | None -> (0., farthest_from_box s part)
    in
    let near = (not s.thorough) && mentioned = [] && greatest < s.radius *. (1. -. s.estimator.margin) in
    if not (near || (least > s.radius && far_exactly s part)) then
      match (halves part, mentioned) with
      | Some (left, right), _ ->
        let to_left, to_right = List.partition (fun (place, _) -> place.node.first < right.node.first) mentioned in
        Queue.add (left, to_left) queue;
        Queue.add (right, to_right) queue
      | None, (_, hints) :: _ -> ignore (far_as_mentioned s part hints)
      | None, [] -> doubtful := (greatest, part) :: !doubtful
  in
  Queue.add (whole, mentioned) queue;
  while s.wanted > 0 && not (Queue.is_empty queue) do
    let part, mentioned = Queue.take queue in
    if not (far_from_box s part) then visit part mentioned
  done;
  if s.wanted > 0 then
    List.sort (fun (a, _) (b, _) -> Float.compare b a) !doubtful
    |> List.iter (fun (_, part) -> if s.wanted > 0 then ignore (far_exactly s part))

let guide_to (root : Index.node) chosen =
  let rest = ref (List.sort (fun ((a : Index.node), _) ((b : Index.node), _) -> Int.compare a.first b.first) chosen) in
  let rec guide (node : Index.node) =
    match (!rest, node.halves) with
    | (next, hint) :: more, _ when next == node -> rest := more; Groups.Rule_out hint
    | (next, _) :: _, Some (left, right) when next.first < node.first + node.count ->
      let left = guide left in
      Groups.Open (left, guide right)
    | _ -> Groups.Keep
  in
  guide root

(* Each place once, with its hints. *)
let places_mentioned (index : Index.t) whole mentioned =
  let ranked (i, hint) =
    if Z.leq Z.one i && Z.leq i (Z.of_int index.root.count) then Some (index.rank.(Z.to_int i - 1), Option.to_list hint)
    else None
  in
  let add places (rank, hints) =
    match places with
    | (part, earlier) :: others when part.node.first = rank -> (part, hints @ earlier) :: others
    | _ -> (leaf_at rank whole, hints) :: places
  in
  List.filter_map ranked mentioned |> List.sort (fun (a, _) (b, _) -> Int.compare a b) |> List.fold_left add []

let survey field (ruler : Measure.ruler) root points =
  let plan, index = Index.build field points in
  let frame = index.frame and estimator = Gaps.estimator field ruler in
  let is_euclidean_plane = ruler.gauge = Spec.L2 && ruler.axes = Polygon.two in
  let path = { Polygon.root; steps = [] } in
  let scout group (cell : Hint.cell) reach needed mentioned thorough =
    let whole = { node = index.root; group } and wanted = index.root.count - Z.to_int needed + 1 in
    let has_polygon = is_euclidean_plane && Z.sign cell.cuts.entries > 0 in
    let s =
      { field; ruler; estimator; cell; reach; thorough; wanted; chosen = [];
        low = Index.in_frame frame cell.bounds.low;
        high = Index.in_frame frame cell.bounds.high;
        radius = Exact.root_to_float field ~unit:frame.unit reach;
        scratch = { under = Array.copy index.root.low; over = Array.copy index.root.low };
        polygon = (if has_polygon then Some (lazy (Polygon.of_cell frame path cell)) else None) }
    in
    let mentioned = places_mentioned index whole mentioned in
    if List.fold_left (fun sum (part, _) -> sum + part.node.count) 0 mentioned >= wanted && not thorough then
      List.iter (fun (part, hints) -> ignore (far_as_mentioned s part hints)) mentioned
    else explore s whole mentioned;
    guide_to index.root s.chosen
  in
  (plan, scout)
