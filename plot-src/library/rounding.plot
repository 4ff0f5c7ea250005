;; Division that rounds. Each function returns an integer quotient and the remainder that goes with it.

defprimitive %floored(a is small-integer, b is small-integer) is integer : sealed, boxed, placed
  "b > 0 ? Value.Of(a >= 0 ? a / b : ~(~a / b)) : Integers.Floor(Value.Of(a), Calls.At(place, Value.Of(b)))"
defprimitive %floored(a is integer, b is integer) is integer : sealed, boxed "Integers.Floor(a, b)"

def %floored(a is rational, b is rational) : sealed %floored(a.numerator * b.denominator, a.denominator * b.numerator)

def %floored(a is number, b is number) : sealed
  def quotient = a / b
  def whole = integer(quotient)
  if quotient < whole then whole - 1 else whole

;; The back end calls %floored when only the quotient of floor is wanted, so it has to serve a program's own types too.
def %floored(a, b)
  def quotient, remainder = floor(a, b)  ; asking for one value would compile to a call of this very method
  quotient

def with-remainder(quotient, x, divisor) values(quotient, x - quotient * divisor)

;; Rounds down.
export: def floor(x is number, optional: divisor is number = 1) : intrinsic with-remainder(%floored(x, divisor), x, divisor)

;; Rounds up.
export: def ceiling(x is number, optional: divisor is number = 1) with-remainder(- %floored(- x, divisor), x, divisor)

;; Rounds toward zero.
export: def truncate(x is number, optional: divisor is number = 1)
  if (x < 0) eq (divisor < 0) then floor(x, divisor) else ceiling(x, divisor)

;; Rounds to the nearest integer, and a half to the even one.
export: def round(x is number, optional: divisor is number = 1)
  def below, remainder = floor(x, divisor)
  def twice = abs(remainder) * 2
  def up? = twice > abs(divisor) or twice = abs(divisor) and below & 1 = 1
  with-remainder(if up? then below + 1 else below, x, divisor)
