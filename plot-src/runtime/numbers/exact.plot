;; Exact arithmetic without bounds, and what happens where it meets floats.
;; Among sealed methods the earliest wins, so each operator goes from its narrowest types to its widest.

;; Another name for $float.
export-plot: def $double = $float

;; Another name for $float.
export-plot: def $floating-point = $float

defprimitive (a is integer) + (b is integer) is integer : sealed, boxed "Value.OfBig(a.Big + b.Big)"
defprimitive (a is integer) - (b is integer) is integer : sealed, boxed "Value.OfBig(a.Big - b.Big)"
defprimitive (a is integer) * (b is integer) is integer : sealed, boxed "Value.OfBig(a.Big * b.Big)"
defprimitive - (a is integer) is integer : sealed, boxed "Value.OfBig(-a.Big)"
defprimitive (a is integer) & (b is integer) is integer : sealed, boxed "Value.OfBig(a.Big & b.Big)"
defprimitive (a is integer) | (b is integer) is integer : sealed, boxed "Value.OfBig(a.Big | b.Big)"
defprimitive ~ (a is integer) is integer : sealed, boxed "Value.OfBig(~a.Big)"
defprimitive (a is integer) << (b is integer) is integer : sealed, boxed "Integers.Shift(a.Big, b.Big)"
defprimitive (a is integer) >> (b is integer) is integer : sealed, boxed "Integers.Shift(a.Big, -b.Big)"

defprimitive (a is integer) mod (b is small-integer) is small-integer : sealed, boxed
  "b == 0 ? throw new FaultException(\"divide\", a) : (long)(a.Big % b) is var r && r != 0 && (r ^ b) < 0 ? r + b : r"
defprimitive (a is integer) mod (b is integer) is integer : sealed, boxed
  "b.Big.IsZero ? throw new FaultException(\"divide\", a) : Value.OfBig(a.Big % b.Big is var r && r.Sign * b.Big.Sign < 0 ? r + b.Big : r)"

defprimitive (a is integer) = (b is integer) is boolean : sealed, boxed, total "a.Same(b)"
defprimitive (a is integer) ~= (b is integer) is boolean : sealed, boxed, total "!a.Same(b)"
defprimitive (a is integer) < (b is integer) is boolean : sealed, boxed, total "a.Big < b.Big"
defprimitive (a is integer) <= (b is integer) is boolean : sealed, boxed, total "a.Big <= b.Big"
defprimitive (a is integer) > (b is integer) is boolean : sealed, boxed, total "a.Big > b.Big"
defprimitive (a is integer) >= (b is integer) is boolean : sealed, boxed, total "a.Big >= b.Big"

defprimitive %truncated(a, b) is integer : boxed
  "a.IsSmall && b.IsSmall && b.Bits != -1 ? Value.Of(a.Bits / b.Bits) : Value.OfBig(a.Big / b.Big)"
defprimitive %big-gcd(a, b) is integer : boxed "Value.OfBig(System.Numerics.BigInteger.GreatestCommonDivisor(a.Big, b.Big))"

;; The greatest common divisor, which is never negative.
export-plot: def gcd(a is integer, b is integer)
  def euclid(x, y) if y = 0 then abs(x) else euclid(y, x mod y)
  if a is small-integer and b is small-integer then euclid(a, b) else %big-gcd(a, b)

;;; Ratios

;; The quotient in lowest terms, which may be an integer.
export-plot: def ratio(top is integer, bottom is integer)
  if bottom = 0 then signal(arithmetic-error("division by zero"))
  def common = if bottom < 0 then - gcd(top, bottom) else gcd(top, bottom)
  if common = bottom then %truncated(top, common) else %ratio(%truncated(top, common), %truncated(bottom, common))

def numerator(n is integer) : sealed n
def denominator(n is integer) : sealed 1

def (a is small-integer) / (b is small-integer) : sealed if b > 0 and a mod b = 0 then %truncated(a, b) else ratio(a, b)
def (a is integer) / (b is integer) : sealed ratio(a, b)

def (a is rational) + (b is rational) : sealed
  ratio(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator)

def (a is rational) - (b is rational) : sealed a + - b
def - (a is ratio) : sealed %ratio(- a.numerator, a.denominator)
def (a is rational) * (b is rational) : sealed ratio(a.numerator * b.numerator, a.denominator * b.denominator)
def (a is rational) / (b is rational) : sealed ratio(a.numerator * b.denominator, a.denominator * b.numerator)
def (a is rational) mod (b is rational) : sealed a - b * floor(a, b)
def (a is rational) = (b is rational) : sealed a.numerator = b.numerator and a.denominator = b.denominator
def (a is rational) < (b is rational) : sealed a.numerator * b.denominator < b.numerator * a.denominator

;;; Conversions

;; The nearest float.
export-plot: defprimitive float(n is small-integer) is float : sealed, total "n"
defprimitive float(x is float) is float : sealed, total "x"
defprimitive %scale(x is float, power is integer) is float "Math.ScaleB(x, (int)Math.Clamp(power, -9999, 9999))"

;; Whether a number is surely the same after conversion to a float, so that the processor's arithmetic can take it.
defprimitive %fits-float?(n is small-integer) is boolean : sealed, total "n >= -(1L << 53) && n <= 1L << 53"
defprimitive %fits-float?(x is float) is boolean : sealed, total "true"
defprimitive %fits-float?(x is anything) is boolean : sealed, total "false"

def float(x is rational) : sealed
  if %fits-float?(x.numerator) and %fits-float?(x.denominator) then float(x.numerator) / float(x.denominator)
  else
    def shift = 60 - binary-exponent(x)
    def kept, lost = shifted-magnitude(x, shift)
    nearest-float(kept, lost ~= 0, shift) * unit-like(x)

;; The magnitude of x lies within a factor of two of this power of two.
export: def binary-exponent(x is rational) %bit-length(x.numerator) - %bit-length(x.denominator)

;; The whole part of abs(x) * 2^shift, and a remainder that is zero if that is all of it.
def shifted-magnitude(x is rational, shift) floor(abs(x.numerator) << max(shift, 0), x.denominator << max(- shift, 0))

;; The float nearest to kept / 2^shift, where kept is the first 60 bits or so of some number. Setting the last bit if any
;; were lost makes it round as the whole would. It must round only once, and a subnormal float has fewer than 53 bits.
def nearest-float(kept, lost?, shift)
  def leading = if lost? then kept | 1 else kept
  if %bit-length(leading) - shift > -1022 then %scale(float(leading), - shift)
  else %scale(float(round(leading, 1 << min(shift - 1074, 64))), -1074)

def unit-like(x is rational) if x < 0 then -1.0 else 1.0

export: defprimitive %finite?(x is float) is boolean : total "double.IsFinite(x)"
defprimitive %exponent(x is float) is integer "Math.ILogB(x)"
defprimitive %whole-part(x is float) is integer : boxed
  "Math.Abs(x) < 9e18 ? Value.Of((long)x) : Value.OfBig(new System.Numerics.BigInteger(x))"

def finite(x is float) if %finite?(x) then x else signal(arithmetic-error(#"?x has no exact value"))

;; The rational that a finite number is equal to.
export: def exact(x is rational) x

def exact(x is float)
  def shift = if finite(x) = 0 then 0 else 52 - %exponent(x)
  %whole-part(%scale(x, shift)) * expt(2, - shift)

;; Drops the fraction.
export-plot: def integer(x is rational) %truncated(x.numerator, x.denominator)
def integer(x is float) %whole-part(finite(x))

;;; A float with a big integer or a ratio
;;
;; The rational is converted first, unless that would overflow or underflow: 1e-300 * 10^400 is 1e100, and not infinity.

defprimitive %normal?(x is float) is boolean : total "double.IsNormal(x)"

;; A rational as a float with all its 53 bits, or false.
def float-in-range(x is rational)
  def near = float(x)
  (%normal?(near) or x = 0) and near

def ordinary?(x is float) %finite?(x) and x ~= 0

def (a is float) + (b is rational) : sealed
  def near = float-in-range(b)
  if near then a + near elseif %finite?(a) then float(exact(a) + b) else a

def (a is float) * (b is rational) : sealed
  def near = float-in-range(b)
  if near then a * near elseif ordinary?(a) then float(exact(a) * b) else a * unit-like(b)

def (a is float) / (b is rational) : sealed
  def near = float-in-range(b)
  if near then a / near else a * (1 / b)

def (a is rational) / (b is float) : sealed
  def near = float-in-range(a)
  if near then near / b elseif ordinary?(b) then float(a / exact(b)) else unit-like(a) / b

def (a is rational) + (b is float) : sealed b + a
def (a is rational) * (b is float) : sealed b * a
def (a is float) - (b is rational) : sealed a + - b
def (a is rational) - (b is float) : sealed - b + a

;; A remainder would magnify any error in the conversion, so these agree with floor, which is exact.
def (a is float) mod (b is rational) : sealed
  if %fits-float?(b) or not %finite?(a) then a mod float(b) else floor-remainder(a, b)

def (a is rational) mod (b is float) : sealed
  if %fits-float?(a) or not abs(b) > 0 then float(a) mod b else floor-remainder(a, b)

def floor-remainder(a, b)
  def quotient, remainder = floor(a, b)
  remainder

def (a is float) = (b is rational) : sealed %finite?(a) and exact(a) = b
def (a is rational) = (b is float) : sealed b = a
def (a is float) < (b is rational) : sealed if %finite?(a) then exact(a) < b else a < 0
def (a is rational) < (b is float) : sealed if %finite?(b) then a < exact(b) else 0 < b
def (a is float) <= (b is rational) : sealed a < b or a = b
def (a is rational) <= (b is float) : sealed a < b or a = b
def (a is float) >= (b is rational) : sealed b <= a
def (a is rational) >= (b is float) : sealed b <= a

defprimitive hash(n is big-integer) is small-integer "n.Big.GetHashCode()"
export: defprimitive %float-bits(x is float) is small-integer : total "BitConverter.DoubleToInt64Bits(x)"

def hash(x is float)
  if x ~= x then 0 elseif %finite?(x) and integer(x) = x then hash(integer(x)) else %float-bits(x) mod 0xFFFFFFFFFFC5

;; A ratio can equal a float only if its denominator is a power of two.
def hash(x is ratio)
  if x.denominator & (x.denominator - 1) = 0 then hash(float(x))
  else (hash(x.numerator) * 31 + hash(x.denominator)) & 0xFFFFFFFFFFFF

;;; Functions

;; The distance from zero.
export-plot: def abs(x is number) if x < 0 then - x else x
defprimitive abs(x is float) is float : sealed, total "Math.Abs(x)"
defprimitive abs(n is small-integer) is integer : sealed, boxed, total "n < 0 ? Integers.Subtract(0, n) : Value.Of(n)"
defprimitive abs(n is integer) is integer : sealed, boxed, total "Value.OfBig(System.Numerics.BigInteger.Abs(n.Big))"

defprimitive min(a is integer, b is integer) is integer : sealed, boxed, total "b.Big < a.Big ? b : a"
defprimitive max(a is integer, b is integer) is integer : sealed, boxed, total "a.Big < b.Big ? b : a"
defprimitive min(a is float, b is float) is float : sealed, total "b < a ? b : a"
defprimitive max(a is float, b is float) is float : sealed, total "a < b ? b : a"
