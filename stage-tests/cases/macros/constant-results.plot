defclass point
  x
  y
defmacro nope => false
defmacro whole-numbers => $integer
defmacro third => 1/3
defmacro origin => point(0, 0)
print(nope, " ", whole-numbers, " ", third) ; expect: false $integer 1/3
print(origin, " ", origin is point)     ; expect: point(x: 0, y: 0) true
