def noted(x)
  write(x, " ")
  x
def mark(a, b) := v
  write("set ", a, b, v, " ")
  #ignored
;; The value goes last, is evaluated last, and is what the assignment returns.
print(mark(noted(1), noted(2)) := noted(3)) ; expect: 1 2 3 set 123 3
print(1.mark(2) := 4)                   ; expect: set 124 4
def xs = [0, 0]
print(xs[1] := 5, xs)                   ; expect: 5[0, 5]
\"[:="(xs, 0, 6)
print(xs)                               ; expect: [6, 5]
;; An operand is read before a later operand assigns it.
def n := 1
print(n + (n := 10) + n)                ; expect: 21
