;; These tail calls go round through a version and its stand-in for small integers, and must not use up the stack.
defclass shape
defclass a is shape
defclass b is shape
def step := 1
def f(n, x is a, y) if n <= 0 then 7 else f(n - step, y, a())
def f(n, x is b, y) "b"
for y in [b(), a()] print(f(10000000, a(), y))
step := 1 << 70
; expect: b
; expect: 7
