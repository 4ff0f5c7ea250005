defoperator minus
  precedence: 120
  infix: (a, b)
  prefix: (a)
def (a) minus (b) a - b
def minus (a) 0 - a
def difference = 10 minus 3 minus
  2
print(difference, " ", minus 2 * 3, " ", reduce(\minus, 0, [1, 2])) ; expect: 5 -6 -3
defoperator twice
  precedence: 125
  prefix-macro: ?x => `list(?x, ?x)`
print(twice 1 * 2 + [3])                ; expect: [2, 2, 3]
defoperator onto
  precedence: 115
  associativity: right
  infix-macro: ?others => `[?lhs] + ?others`
print(1 onto 1 + 1 onto [] = [1, 2])    ; expect: true
