;; One guard covers a formula whose inputs are of unknown size. Whether it passes or not, the answer is exact.
defclass grid
  width
  cells

def cell(g, i, j) g.cells[i * g.width + j]

def table(texts)
  for text in texts
    def a = integer(text)
    collect [a * a + a, a * 3 - 1 < 5, a > 9223372036854775806, (a * a + 1) mod 7]

for row in table(["2", "2147483647", "-2147483649", "9223372036854775807", "-9223372036854775809"]) print(row)
; expect: [6, false, false, 5]
; expect: [4611686016279904256, false, false, 2]
; expect: [4611686020574871552, true, false, 3]
; expect: [85070591730234615856620279821087277056, false, true, 1]
; expect: [85070591730234615875067023894796828672, true, false, 5]

;; A subscript may overflow on the way, and still fit.
def g = grid(integer("9223372036854775807"), [10, 20, 30])
for j in [0 - 2 * g.width, 1 - 2 * g.width, 0]
  print(try cell(g, 2, j) on e is index-error "outside")
; expect: 10
; expect: 20
; expect: outside
