defmacro unless ?test ?:block => `if not ?test then ?block`

defclass vec
  x is number
  y is number

def (a is vec) + (b is vec) vec(a.x + b.x, a.y + b.y)

for v in [vec(1, 2), vec(0, 1/2)]
  unless v.x = 0
    print(v + v)                        ; expect: vec(x: 2, y: 4)
