def clobber(rest: items)
  items[0] := #changed
  items
def mine = [1, 2]
print(clobber(mine...), mine)           ; expect: [#changed, 2][1, 2]
def parts(a, optional: b, rest: more) [a, b, more]
print(parts(1), parts(1, 2, 3, 4))      ; expect: [1, false, []][1, 2, [3, 4]]
print((fun(a, rest: more) more is list)(1)) ; expect: true
