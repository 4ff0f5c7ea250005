;; Arithmetic on integers of up to 64 bits. These methods are sealed primitives, so the back end puts
;; their C# in place of a call. It tries them in this order.

;; The sum of numbers; or two arrays or strings joined.
export-plot: defprimitive (a is small-integer) + (b is small-integer) is integer : sealed, boxed, total, intrinsic
  "Integers.Add(a, b)"

;; The difference; with one operand, its negation.
export-plot: defprimitive (a is small-integer) - (b is small-integer) is integer : sealed, boxed, total, intrinsic
  "Integers.Subtract(a, b)"

;; The product.
export-plot: defprimitive (a is small-integer) * (b is small-integer) is integer : sealed, boxed, total
  "Integers.Multiply(a, b)"
defprimitive - (a is small-integer) is integer : sealed, boxed, total "Integers.Subtract(0, a)"

;; The remainder, which has the sign of the divisor.
export-plot: defprimitive (a is small-integer) mod (b is small-integer) is small-integer : sealed, placed
  "b > 0 && (b & b - 1) == 0 ? a & b - 1 : b == 0 ? throw FaultException.At(place, \"divide\", Value.False) : b == -1 ? 0 : a % b is var r && (r ^ b) < 0 && r != 0 ? r + b : r"

defprimitive (a is small-integer) = (b is small-integer) is boolean : sealed, total "a == b"
defprimitive (a is small-integer) ~= (b is small-integer) is boolean : sealed, total "a != b"

;; Whether a comes before b. The other orderings default to it.
export-plot: defprimitive (a is small-integer) < (b is small-integer) is boolean : sealed, total "a < b"
defprimitive (a is small-integer) <= (b is small-integer) is boolean : sealed, total "a <= b"
defprimitive (a is small-integer) > (b is small-integer) is boolean : sealed, total "a > b"
defprimitive (a is small-integer) >= (b is small-integer) is boolean : sealed, total "a >= b"

;; The bits that are set in both, in two's complement.
export-plot: defprimitive (a is small-integer) & (b is small-integer) is small-integer : sealed, total "a & b"

;; The bits that are set in either.
export-plot: defprimitive (a is small-integer) | (b is small-integer) is small-integer : sealed, total "a | b"

;; The integer with every bit flipped.
export-plot: defprimitive \~(a is small-integer) is small-integer : sealed, total "~a"

;; Shifts the bits of a left, or right if b is negative.
export-plot: defprimitive (a is small-integer) << (b is small-integer) is integer : sealed, boxed, placed
  "(ulong)b < 64 && a << (int)b >> (int)b == a ? Value.Of(a << (int)b) : Integers.Shift(a, Calls.At(place, b))"

;; Shifts them right, which rounds down.
export-plot: defprimitive (a is small-integer) >> (b is small-integer) is integer : sealed, boxed, placed
  "b >= 0 ? Value.Of(a >> (int)(b < 63 ? b : 63)) : Integers.Shift(a, Calls.At(place, -Math.Max(b, -long.MaxValue)))"

defprimitive hash(n is small-integer) is small-integer : sealed, total "n"

export: defprimitive %bit-length(n) is small-integer "System.Numerics.BigInteger.Abs(n.Big).GetBitLength()"

;; The first of the least arguments.
export-plot: def min(a is anything, rest: others is anything) fold(min, a, others)

;; The first of the greatest arguments.
export-plot: def max(a is anything, rest: others is anything) fold(max, a, others)
def min(a, b) if b < a then b else a
def max(a, b) if a < b then b else a
defprimitive min(a is small-integer, b is small-integer) is small-integer : sealed, total "b ^ (a ^ b) & -(a < b ? 1L : 0L)"
defprimitive max(a is small-integer, b is small-integer) is small-integer : sealed, total "b ^ (a ^ b) & -(a > b ? 1L : 0L)"

;;; Every operator needs its function early. ../numbers/ has the other methods of this one.

;; The quotient, which is exact unless an operand is a float.
export-plot: defprimitive (a is float) / (b is float) is float : sealed, total "a / b"
