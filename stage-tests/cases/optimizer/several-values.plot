;; Several values keep their types, and need no buffer, whoever takes them.

def split-off(n) values(n >> 1, n * 0.5, n > 2)
def either(n) if n > 0 then values(n, "a") else values(2.5, false)
def uneven(n) if n > 0 then values(1, 2) else 3
def count-down(n, total) if n = 0 then values(total, total * 2) else count-down(n - 1, total + n)

def a, b, c, d = split-off(5)
print(a, " ", b, " ", c, " ", d, " ", split-off(8) + 1) ; expect: 2 2.5 true false 5

for n in [1, 0]
  def x, y = either(n)
  def p, q = uneven(n)
  print([x, y, p, q])
; expect: [1, "a", 1, 2]
; expect: [2.5, false, 3, false]

def guarded()
  do count-down(3, 0)
  cleanup: split-off(1)

def total, doubled = guarded()
def first-of, second-of = [split-off, either][1](7)
def left, right = block exit: leave if total > 0 then leave(1, 2.5) else values("no", 0)
print([total, doubled, first-of, second-of, left, right]) ; expect: [6, 12, 7, "a", 1, 2.5]

def twice, function-given = values(2, fun(x) x * 3)
print(function-given(twice), " ", if either(0) then "true" else "false") ; expect: 6 true
