;; Rounding a quotient of integers needs no ratio, but for its remainder.
def rounded(a, b)
  def whole, part = floor(a / b)
  [floor(a / b), truncate(a / b), integer(a / b), whole, part]

for [a, b] in [[7, 2], [-7, 2], [7, -2], [1 << 70, 3], [7.5, 2], [1/2, 1/3]] print(rounded(a, b))
try rounded(1, 0) on e is arithmetic-error print(e.message)
print(for n in [-9, 9] collect [n mod 8, floor(n, 8), min(n, 0), max(n, 0)])
; expect: [3, 3, 3, 3, 1/2]
; expect: [-4, -3, -3, -4, 1/2]
; expect: [-4, -3, -3, -4, 1/2]
; expect: [393530540239137101141, 393530540239137101141, 393530540239137101141, 393530540239137101141, 1/3]
; expect: [3, 3, 3, 3, 0.75]
; expect: [1, 1, 1, 1, 1/2]
; expect: division by zero
; expect: [[7, -2, -9, 0], [1, 1, 0, 9]]
