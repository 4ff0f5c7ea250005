;; A method that repeats runs on longs when its integers are small. They still grow without limit, and need not be small.
def power(base, n) if n = 0 then 1 else base * power(base, n - 1)
def square-times(x, n) if n = 0 then x else square-times(x * x, n - 1)

def sum-from(start, count)
  def sum := 0
  for i from start below start + count sum := sum + i * i
  sum

for text in ["2147483647", "2147483648", "-2147483648", "9223372036854775807"]
  def n = integer(text)
  print(power(n, integer("3")) = n * n * n, " ", square-times(n, integer("2")) = n * n * n * n, " ",
        sum-from(n, integer("2")) = n * n + (n + 1) * (n + 1))
; expect: true true true
; expect: true true true
; expect: true true true
; expect: true true true

print(for x in keys([3 => 0, 0.5 => 0, 1/2 + 1 => 0]) collect power(x, 2)) ; expect: [9, 0.25, 9/4]
