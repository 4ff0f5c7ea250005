;; Division that rounds. Each function returns an integer quotient and the remainder that goes with it.
;;
;; With a float operand the quotient is still that of the exact values, and only the remainder is rounded. Dividing as
;; floats would not do: 1.7 / 0.1 gives 17.0, although 17 times the float 0.1 is more than the float 1.7.

export: defprimitive %floored(a is small-integer, b is small-integer) is integer : sealed, boxed, placed
  "b > 0 ? Value.Of((b & b - 1) == 0 ? a >> (int)long.TrailingZeroCount(b) : a >= 0 ? a / b : ~(~a / b)) : Integers.Floor(Value.Of(a), Calls.At(place, Value.Of(b)))"
defprimitive %floored(a is integer, b is integer) is integer : sealed, boxed "Integers.Floor(a, b)"

def %floored(a is rational, b is rational) : sealed %floored(a.numerator * b.denominator, a.denominator * b.numerator)

defprimitive %rounded-down(x is float) is float : total "Math.Floor(x)"
defprimitive %small-whole(x is float) is small-integer : total "(long)x"

;; x - quotient * divisor, rounded once.
defprimitive %left-over(quotient is float, x is float, divisor is float) is float : total
  "Math.FusedMultiplyAdd(-quotient, divisor, x)"

;; Division can only have rounded up to a whole quotient, and then what is left over has the wrong sign.
def %floored(a is float, b is float) : sealed
  def quotient = a / b
  def whole = %rounded-down(quotient)
  if not (abs(whole) < 9000000000000000.0 and %finite?(b)) then %check(exactly-floored(a, b), $integer)
  elseif whole = quotient and (if b > 0.0 then %left-over(whole, a, b) < 0.0 else %left-over(whole, a, b) > 0.0)
    %small-whole(whole) - 1
  else %small-whole(whole)

def %floored(a is float, b is rational) : sealed
  if b eq 1 and %finite?(a) then %whole-part(%rounded-down(a))
  elseif %fits-float?(b) then %floored(a, float(b))
  else %check(exactly-floored(a, b), $integer)

def %floored(a is rational, b is float) : sealed
  if %fits-float?(a) then %floored(float(a), b) else %check(exactly-floored(a, b), $integer)

def infinite?(x) x is float and abs(x) = 1.0 / 0.0

def exactly-floored(a, b)
  def dividend = exact(a)
  if not infinite?(b) then %floored(dividend, exact(b)) elseif dividend = 0 or (dividend < 0) eq (b < 0) then 0 else -1

;; For a program's own kinds of number.
def %floored(a is number, b is number) : sealed
  def quotient = a / b
  def whole = integer(quotient)
  if quotient < whole then whole - 1 else whole

;; The back end calls %floored when only the quotient of floor is wanted, so it has to serve a program's own types too.
def %floored(a, b)
  def quotient, remainder = floor(a, b) ; asking for one value would compile to a call of this very method
  quotient

def with-remainder(quotient, x, divisor) values(quotient, x - quotient * divisor)
def with-remainder(quotient, x is rational, divisor is rational) values(quotient, x - quotient * divisor)

;; At least one is a float. A zero has the divisor's sign, as it has from mod.
def with-remainder(quotient, x is float or rational, divisor is float or rational)
  def left = if quotient = 0 then float(x)
             elseif %fits-float?(quotient) and %fits-float?(x) and %fits-float?(divisor)
               %left-over(float(quotient), float(x), float(divisor))
             else %check(nearest-remainder(quotient, x, divisor), $float)
  values(quotient, if left ~= 0.0 then left elseif divisor < 0 then -0.0 else 0.0)

def nearest-remainder(quotient, x, divisor)
  if infinite?(divisor) then - quotient * divisor else float(exact(x) - quotient * exact(divisor))

;; Rounds down.
export-plot: def floor(x is number, optional: divisor is number = 1) : intrinsic with-remainder(%floored(x, divisor), x, divisor)

;; What the optimizer makes of floor(a / b) for integers, since that too becomes %floored when one value is wanted.
export: def %floor-of-quotient(a is integer, b is integer) : intrinsic floor(a / b)

;; Rounds up.
export-plot: def ceiling(x is number, optional: divisor is number = 1) with-remainder(- %floored(- x, divisor), x, divisor)

;; Rounds toward zero.
export-plot: def truncate(x is number, optional: divisor is number = 1)
  if (x < 0) eq (divisor < 0) then floor(x, divisor) else ceiling(x, divisor)

;; Rounds to the nearest integer, and a half to the even one.
export-plot: def round(x is number, optional: divisor is number = 1)
  def below, remainder = floor(x, divisor)
  def twice = abs(remainder) * 2
  def up? = if remainder is float and not (%fits-float?(x) and %fits-float?(divisor)) then rounds-up?(x, divisor, below, twice)
            else twice > abs(divisor) or twice = abs(divisor) and below & 1 = 1
  with-remainder(if up? then below + 1 else below, x, divisor)

;; Between a float and a rational that is none, the remainder may have been rounded to a half, or past it.
def rounds-up?(x, divisor, below, twice)
  def exact?(operand) operand is rational or float and not infinite?(operand)
  if exact?(x) and exact?(divisor) then round(exact(x), exact(divisor)) > below
  else twice > abs(divisor) or twice = abs(divisor) and below & 1 = 1
