(* A k-d tree over the points, in floating point. Its shape is the plan from which Groups.v builds the exact one. *)

(* Coordinates are moved by [origin] and divided by 2^unit, so that those of the points are at most 1 in size. *)
type frame = { field : Z.t; origin : Spec.number array; unit : int }

type site = { index : int; exact : Spec.number list; at : float array }

(* The points of a node have the ranks from [first] on. Those of a leaf are all at one place. *)
type node = { low : float array; high : float array; first : int; count : int; halves : (node * node) option }

type t = { frame : frame; root : node; rank : int array }

(* Reduced first, so that equal numbers get equal estimates. *)
let in_frame frame v =
  let moved i x = Exact.to_float frame.field ~unit:frame.unit (Exact.reduced (Number.sub x frame.origin.(i))) in
  Array.mapi moved (Array.of_list v)

let median compare values = List.nth (List.sort compare values) (List.length values / 2)

let frame_of field points =
  let samples = List.init 9 (fun i -> points.(i * Array.length points / 9)) in
  let middle i _ = median (Exact.compare field) (List.map (fun p -> List.nth p i) samples) in
  let origin = List.mapi middle points.(0) in
  let widen unit x o =
    let offset = Number.sub x o in
    if Exact.is_zero offset then unit else Int.max unit (Exact.estimate field offset).exponent
  in
  let unit = Array.fold_left (fun unit p -> List.fold_left2 widen unit p origin) min_int points in
  { field; origin = Array.of_list origin; unit = (if unit = min_int then 0 else unit) }

let extent (sites : site array) =
  let low = Array.copy sites.(0).at and high = Array.copy sites.(0).at in
  let widen { at; _ } =
    for i = 0 to Array.length at - 1 do
      if at.(i) < low.(i) then low.(i) <- at.(i) else if at.(i) > high.(i) then high.(i) <- at.(i)
    done
  in
  Array.iter widen sites;
  (low, high)

(* A test that some of the sites pass and some fail, unless they are all at one place. Its pivot is a median of random
   sites, which keeps the depth logarithmic. *)
let splitter field random sites low high =
  let axis = ref 0 in
  Array.iteri (fun i _ -> if high.(i) -. low.(i) > high.(!axis) -. low.(!axis) then axis := i) low;
  let axis = !axis and n = Array.length sites in
  let compare =
    if high.(axis) > low.(axis) then fun p q -> Float.compare p.at.(axis) q.at.(axis)
    else fun p q -> List.compare (Exact.compare field) p.exact q.exact
  in
  let pivot = median compare (List.init (if n > 30 then 15 else 3) (fun _ -> sites.(Random.State.int random n))) in
  List.find_opt (fun test -> Array.exists test sites) [ (fun p -> compare p pivot < 0); (fun p -> compare p pivot > 0) ]

let build field points : Groups.plan * t =
  let points = Array.of_list points in
  let frame = frame_of field points in
  let rank = Array.make (Array.length points) 0 in
  let random = Random.State.make [| 1 |] in
  let rec grow first sites =
    let low, high = extent sites and count = Array.length sites in
    match if count = 1 then None else splitter field random sites low high with
    | None ->
      Array.iter (fun site -> rank.(site.index) <- first) sites;
      (Groups.Together, { low; high; first; count; halves = None })
    | Some goes_left ->
      let sides = Array.fold_right (fun site sides -> goes_left site :: sides) sites [] in
      let left, right = Groups.divide sides (Array.to_list sites) [] [] in
      let left_plan, left = grow first (Array.of_list left) in
      let right_plan, right = grow (first + left.count) (Array.of_list right) in
      (Groups.Apart (sides, left_plan, right_plan), { low; high; first; count; halves = Some (left, right) })
  in
  let plan, root = grow 0 (Array.mapi (fun index exact -> { index; exact; at = in_frame frame exact }) points) in
  (plan, { frame; root; rank })
