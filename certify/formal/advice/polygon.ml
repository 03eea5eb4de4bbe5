(* Format 1 gives no hints, so for a planar cell under L2 they are found here, from the cell's nearest point. *)

(* A side of the box has no number: the test of a hint takes the box into account by itself. *)
type edge = { half : Hint.half; number : Z.t option }

(* Counterclockwise, each corner with the edge that leaves it. *)
type corner = { exact : Spec.number list; edge : edge }

type t = { field : Z.t; corners : corner array; rounded : float array array }

let two = Datatypes.(S (S O))
let excess field (half : Hint.half) p = Number.sub (Vector.product field two half.normal p) half.offset

let meet field (g : Hint.half) (h : Hint.half) =
  let row (half : Hint.half) i = [ List.nth half.normal i; half.offset ] in
  let over_determinant x = Exact.divide field x (Planar.cross field g.normal h.normal) in
  List.map over_determinant [ Planar.cross field (row h 1) (row g 1); Planar.cross field (row g 0) (row h 0) ]

let clip field corners cut =
  let n = Array.length corners in
  let sides = Array.map (fun corner -> Exact.sign field (excess field cut.half corner.exact)) corners in
  let kept = ref [] in
  let keep corner = kept := corner :: !kept in
  let visit i corner =
    let here = sides.(i) and next = sides.((i + 1) mod n) in
    if here = 0 && next > 0 then keep { corner with edge = cut } else if here <= 0 then keep corner;
    if here * next < 0 then
      keep { exact = meet field corner.edge.half cut.half; edge = (if here < 0 then cut else corner.edge) }
  in
  Array.iteri visit corners;
  Array.of_list (List.rev !kept)

let corners_of (box : Vector.box) =
  let x0 = List.nth box.low 0 and y0 = List.nth box.low 1 and x1 = List.nth box.high 0 and y1 = List.nth box.high 1 in
  let corner exact normal offset = { exact; edge = { half = { normal; offset }; number = None } } in
  Number.
    [| corner [ x0; y0 ] [ zero; opp one ] (opp y0); corner [ x1; y0 ] [ one; zero ] x1;
       corner [ x1; y1 ] [ zero; one ] y1; corner [ x0; y1 ] [ opp one; zero ] (opp x0) |]

(* The root's box after each cut on the way to the last cell, the deepest first. The next cell shares most of them. *)
type step = { depth : int; cut : Hint.half; left : corner array }
type path = { root : Vector.box; mutable steps : step list }

let follow field path cuts =
  let cut_at depth = Table.get cuts (Z.of_int depth) in
  let is_shared step = match cut_at step.depth with Some cut -> cut == step.cut | None -> false in
  let rec shared = function step :: above when not (is_shared step) -> shared above | steps -> steps in
  let rec descend steps =
    let depth, corners = match steps with [] -> (1, corners_of path.root) | step :: _ -> (step.depth + 1, step.left) in
    match cut_at depth with
    | Some cut ->
      descend ({ depth; cut; left = clip field corners { half = cut; number = Some (Z.of_int depth) } } :: steps)
    | None -> path.steps <- steps; corners
  in
  descend (shared path.steps)

let of_cell (frame : Index.frame) path (cell : Hint.cell) =
  let clip_side corners side = clip frame.field corners side.edge in
  let corners = Array.fold_left clip_side (follow frame.field path cell.cuts) (corners_of cell.bounds) in
  { field = frame.field; corners; rounded = Array.map (fun c -> Index.in_frame frame c.exact) corners }

(* The way from (x, y) to the polygon, and the edge on which it ends. It is 0 from inside. *)
type way = { dx : float; dy : float; nearest_edge : int }

let way_from polygon x y =
  let n = Array.length polygon.rounded in
  let best = ref { dx = infinity; dy = infinity; nearest_edge = 0 } and inside = ref (n > 0) in
  for i = 0 to n - 1 do
    let p = polygon.rounded.(i) and q = polygon.rounded.((i + 1) mod n) in
    let ex = q.(0) -. p.(0) and ey = q.(1) -. p.(1) and px = x -. p.(0) and py = y -. p.(1) in
    let t = ((px *. ex) +. (py *. ey)) /. ((ex *. ex) +. (ey *. ey)) in
    let t = if t > 1. then 1. else if t > 0. then t else 0. in
    let dx = (t *. ex) -. px and dy = (t *. ey) -. py in
    (* Rounding can turn a tiny polygon any way, so only a clear margin counts as inside. *)
    if (ex *. py) -. (ey *. px) <= 1e-14 *. (Float.abs px +. Float.abs py) then inside := false;
    if (dx *. dx) +. (dy *. dy) < (!best.dx *. !best.dx) +. (!best.dy *. !best.dy) then
      best := { dx; dy; nearest_edge = i }
  done;
  if !inside then { !best with dx = 0.; dy = 0. } else !best

(* If p is outside the polygon, one of these hints has the plane through its nearest point. They start at [first]. *)
let candidates { field; corners; _ } ~first p : Hint.hint Seq.t =
  let n = Array.length corners in
  let factor edge k = Option.to_list (Option.map (fun number -> (number, Number.propose k)) edge.number) in
  let across_edge i =
    let edge = corners.(i).edge in
    if Exact.sign field (excess field edge.half p) <= 0 then None
    else Some (Gaps.plain ~factors:(factor edge Number.one) (Vector.negated two edge.half.normal))
  in
  (* By Cramer's rule, p less the corner is a sum of multiples of the two normals there. *)
  let across_corner i =
    let before = corners.((i + n - 1) mod n).edge and after = corners.(i).edge in
    let v = Vector.difference two p corners.(i).exact in
    let k = Planar.cross field v after.half.normal and l = Planar.cross field before.half.normal v in
    if not (Number.nonneg field k && Number.nonneg field l) then None
    else
      let scale = Planar.cross field after.half.normal before.half.normal in
      Some (Gaps.plain ~factors:(factor before k @ factor after l) (List.map (Number.mul field scale) v))
  in
  let feature j = (if j land 1 = 0 then across_corner else across_edge) ((first + (j / 2)) mod n) in
  Seq.filter_map feature (Seq.unfold (fun j -> if j < 2 * n then Some (j, j + 1) else None) 0)
