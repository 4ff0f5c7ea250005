def kind(f) try f() on e is error e.class.name
defoperator within
  precedence: 105
  infix-macro: ?low upto ?high => `between?(?lhs, ?low, ?high)`
def (x is number) within low upto high, result: inside is boolean
  low <= x and x <= high
def (s is string) within low is integer upto high is integer
  s.length within low upto high
print(5 within 1 upto 9, " ", "abc" within 4 upto 9) ; expect: true false
print(kind(fun() #name within 1 upto 2)) ; expect: no-method-error
defclass disc ()
  radius := 1
def (d is disc).diameter := v is number, result: r is number
  d.radius := v / 2
def (d is disc).scaled(factor, optional: offset = 0) d.radius * factor + offset
def d = disc()
d.diameter := 10
print(d.scaled(2), " ", d.scaled(2, 1)) ; expect: 10 11
