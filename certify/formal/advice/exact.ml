(* What the advice needs of numbers beyond the proved arithmetic: division, and estimates. *)
open Spec

let of_integer n = Number.fraction n Z.one

let is_zero x = Z.sign x.whole = 0 && Z.sign x.surd = 0
let sign field x = if is_zero x then 0 else if Number.nonneg field x then 1 else -1
let compare field x y = sign field (Number.sub x y)

let reduced x =
  let g = Z.gcd x.surd (Z.gcd x.whole x.denominator) in
  { whole = Z.divexact x.whole g; surd = Z.divexact x.surd g; denominator = Z.divexact x.denominator g }

(* a² - b² D, for the numerator a + b √D. *)
let field_norm field x = Z.sub (Z.mul x.whole x.whole) (Z.mul field (Z.mul x.surd x.surd))

(* 0 if y has no inverse. *)
let divide field x y =
  let norm = field_norm field y in
  let scale = Z.mul y.denominator (Z.of_int (Z.sign norm)) in
  let inverse =
    { whole = Z.mul scale y.whole; surd = Z.neg (Z.mul scale y.surd); denominator = Z.max Z.one (Z.abs norm) }
  in
  reduced (Number.mul field x inverse)

(* mantissa * 2^exponent, which neither overflows nor underflows. *)
type estimate = { mantissa : float; exponent : int }

let estimate_integer n =
  let exponent = Int.max 0 (Z.numbits n - 62) in
  { mantissa = Z.to_float (Z.shift_right n exponent); exponent }

let quotient x y =
  let mantissa, exponent = Float.frexp (x.mantissa /. y.mantissa) in
  { mantissa; exponent = exponent + x.exponent - y.exponent }

let estimate field x =
  let numerator =
    if Z.sign x.surd = 0 then estimate_integer x.whole
    else
      (* |a| + |b| √D. Where the terms would cancel, the norm is divided by it instead. *)
      let root = Z.sqrt (Z.shift_left field 128) in
      let sum = estimate_integer (Z.add (Z.shift_left (Z.abs x.whole) 64) (Z.mul (Z.abs x.surd) root)) in
      let sum = { sum with exponent = sum.exponent - 64 } in
      let size =
        if Z.sign x.whole * Z.sign x.surd >= 0 then sum
        else quotient (estimate_integer (Z.abs (field_norm field x))) sum
      in
      { size with mantissa = size.mantissa *. float (sign field x) }
  in
  quotient numerator (estimate_integer x.denominator)

(* x / 2^unit, clamped so that its square is finite. *)
let to_float field ~unit x =
  let e = estimate field x in
  Float.ldexp e.mantissa (Int.max (-2000) (Int.min 500 (e.exponent - unit)))

(* √x / 2^unit *)
let root_to_float field ~unit x =
  let e = estimate field x in
  let half = e.exponent asr 1 in
  Float.ldexp (sqrt (Float.ldexp e.mantissa (e.exponent land 1))) (Int.max (-2000) (Int.min 600 (half - unit)))

let rec int_of_nat = function Datatypes.O -> 0 | Datatypes.S n -> 1 + int_of_nat n
