;; A method of a function that stores may be reached directly, or through the function as a value.
defclass grid ()
  cells = list#(4, 0.5)

def (g is grid)[row, column] g.cells[row * 2 + column]
def (g is grid)[row, column] := x g.cells[row * 2 + column] := x
def push(g is grid, x) g.cells[0] := x

def g = grid()
g[integer("1"), 0] := 2.5
map(push, [g], ["text"])
print(g[1, 0] + g[0, 1], " ", g[0, 0])
try g[integer("99999999999999999999"), 0] := 1.5 on e is index-error print("outside")
; expect: 3.0 text
; expect: outside
