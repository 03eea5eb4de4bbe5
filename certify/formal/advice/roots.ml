(* Advice under Lp: the roots that Enclosure.v checks, and the normal of a ball. *)
open Spec

(* Fixed point: an integer stands for itself divided by [scale]. Results are good to about [bits] bits. *)
type precision = { bits : int; scale : Z.t }

let bits effort = match Z.to_int effort with 0 -> 48 | 1 -> 160 | 2 -> 640 | 3 -> 4096 | _ -> 16384

let precision effort a =
  let bits = bits effort in
  { bits; scale = Z.shift_left Z.one ((2 * bits) + (2 * Z.numbits a) + 8) }

(* A comparison that nearly ties costs up to a tenth of a second, and a short file can hold thousands. So the higher
   efforts draw on an allowance of some seconds, to which each use of the lowest adds. No clock is read. *)
exception Exhausted

let allowance = ref 1e8

let precision_for effort a v =
  let p = precision effort a in
  let cost = (float (Z.size p.scale) ** 1.6) *. float (Z.numbits a * List.length v) in
  allowance := !allowance +. if Z.sign effort = 0 then 1000. else -.cost;
  if !allowance < 0. then raise Exhausted else p

let power_down p z n = Enclosure.raise (Enclosure.times_down p.scale) z n
let power_up p z n = Enclosure.raise (Enclosure.times_up p.scale) z n

(* The n-th root of x, for 0 <= x <= 1, by Newton's method from above. *)
let root p x n =
  let rec descend z =
    let y = power_down p z n in
    let step = if Z.leq y x then Z.zero else Z.div (Z.mul z (Z.sub y x)) (Z.mul n y) in
    if Z.sign step = 0 then z else descend (Z.sub z step)
  in
  if Z.sign x = 0 || Z.equal n Z.one then x
  else
    let e = Exact.estimate Z.zero (Number.fraction x p.scale) in
    let log = (Float.log2 e.mantissa +. float e.exponent) /. Z.to_float n in
    let shift = Float.to_int (Float.floor log) in
    let leading = Z.of_float (Float.ldexp (Float.exp2 (log -. float shift) *. (1. +. 1e-10)) 60) in
    descend (Z.min p.scale (Z.shift_right (Z.mul leading p.scale) (60 - shift)))

(* The b-th root of each |coordinate| over the largest. A tiny one is raised, so that its powers keep their digits. *)
let relative_roots field p b v =
  let sizes = List.map (Number.magnitude field) v in
  let largest = List.fold_left (Number.larger field) Number.zero sizes in
  let relative x =
    let ratio = Z.div (Z.mul p.scale (Z.mul x.whole largest.denominator)) (Z.mul x.denominator largest.whole) in
    Z.min p.scale (Z.add ratio (Z.shift_right p.scale p.bits))
  in
  List.map (fun x -> if Z.sign x.whole = 0 then Z.zero else root p (relative x) b) sizes

let enclose field effort _dimension a b v : Enclosure.enclosure =
  let p = precision_for effort a v in
  let total roots = List.fold_left (fun sum z -> Z.add sum (power_up p z a)) Z.zero roots in
  let relative = relative_roots field p b v in
  let rec shrink factor slack =
    let roots = List.map (Enclosure.times_down p.scale (Z.max Z.zero factor)) relative in
    if Z.leq (total roots) p.scale then roots else shrink (Z.sub factor slack) (Z.shift_left slack 4)
  in
  let roots = shrink (root p (Z.div (Z.mul p.scale p.scale) (Z.max p.scale (total relative))) a) (Z.of_int 16) in
  let at_least ceiling x z =
    let factor = Number.fraction p.scale (Z.max Z.one (power_down p z b)) in
    Number.larger field ceiling (Number.mul field (Number.magnitude field x) factor)
  in
  { scale = p.scale; roots; ceiling = Number.propose (List.fold_left2 at_least Number.zero v roots) }

(* The direction in which the ball of exponent a / b faces at v: each |coordinate| to the power a / b - 1. *)
let normal field effort a b v =
  let p = precision_for effort a v in
  let signed x z = Exact.of_integer (Z.mul (Z.of_int (Z.sign x.whole)) (power_down p z (Z.sub a b))) in
  List.map2 signed v (relative_roots field p b v)
