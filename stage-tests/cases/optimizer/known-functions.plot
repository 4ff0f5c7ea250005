;; A function that is called directly in one place can still be called with anything from another.
def twice(f, x) f(f(x))
def pick(first?, f, g) if first? then f else g
def kept = stack()
def keep(f)
  push(kept, f)
  f(1)
def apply-all(x, rest: functions) for f in functions collect f(x)
def alternate(f, g, n) if n = 0 then f(2) else alternate(g, f, n - 1)
def double(x) x + x

print(twice(_ * 3, 2), " ", twice(double, "a"), " ", pick(false, double, _ + 1)(0.5))
print(keep(fun(x) [x]), kept[0]("later"))
print(apply-all(4, double, sqrt, fun(x) x is integer))
print(alternate(double, _ / 4, 3))
print(try twice(fun(x, y) x, 1) on e is no-method-error "refused")
print(block exit: leave
        map(fun(x) if x > 1 then leave(x) else x, [1, 2, 3]))

; expect: 18 aaaa 1.5
; expect: [1]["later"]
; expect: [8, 2.0, true]
; expect: 1/2
; expect: refused
; expect: 2

;; A call with a blank is known to what it is passed to, unless it also gets away.
def escaped = stack()
def scaled(factor, numbers) map(_ * factor, numbers)
def scaled-and-kept(factor, numbers) map(push(escaped, _ * factor), numbers)
print(scaled(2, [1, 2]), scaled(0.5, [1, 2]), scaled-and-kept(3, [1]), " ", escaped[0](1/2)) ; expect: [2, 4][0.5, 1.0][3] 3/2
