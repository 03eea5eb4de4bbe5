(* Advice for a file that lists no assignment: the i-th nearest point gets the i-th smallest weight. *)
open Spec

let sorted_assignment field (ruler : Measure.ruler) instance solution effort =
  let measured i p =
    let v = Vector.difference ruler.axes solution.center p in
    let length = Option.value (Measure.length_squared field ruler effort v) ~default:Number.zero in
    let e = Exact.estimate field length in
    (i, length, Float.log2 e.mantissa +. float e.exponent)
  in
  let nearer (_, x, log_x) (_, y, log_y) =
    if Float.abs (log_x -. log_y) > 1e-6 then Float.compare log_x log_y else Exact.compare field x y
  in
  let order = Array.mapi measured (Array.of_list instance.points) in
  Array.stable_sort nearer order;
  let given = Array.make (Array.length order) Number.zero in
  let give rank weight =
    let i, _, _ = order.(rank) in
    given.(i) <- weight
  in
  List.iteri give (Lists.sort (Number.leb field) instance.weights);
  Array.to_list given

(* Under Lp the order is of upper bounds, which may have to be tightened. *)
let assign field (ruler : Measure.ruler) instance solution =
  let rec first_that_covers = function
    | [] -> []
    | effort :: more ->
      let given = sorted_assignment field ruler instance solution effort in
      let covered p u = Solution.is_covered field ruler solution p u in
      if more = [] || List.for_all2 covered instance.points given then given else first_that_covers more
  in
  Lists.long_map Number.propose (first_that_covers (Measure.efforts ruler.gauge))
