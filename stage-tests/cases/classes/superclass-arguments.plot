def kind(f) try f() on e is error e.class.name
defclass base (a, optional: b = #default)
  got = [a, b]
defclass same (a, b) is base
defclass extra (a, b, c) is base
defclass fewer (a) is base
defclass swapped (a, b) is base(b, a)
defclass spread (rest: all) is base(reverse(all)...)
defclass bare (a, b)
print(same(1, 2).got, extra(1, 2, 3).got, fewer(1).got) ; expect: [1, 2][1, 2][1, #default]
print(swapped(1, 2).got, spread(3, 4).got) ; expect: [2, 1][4, 3]
print(bare(1, 2))                       ; expect: bare()
defclass window (key: width is integer = 80, height = width / 2)
  extent = [width, height]
defclass strip (n) is window(height: n)
print(window().extent, strip(1).extent) ; expect: [80, 40][80, 1]
print(kind(fun() window(width: "wide"))) ; expect: no-method-error
