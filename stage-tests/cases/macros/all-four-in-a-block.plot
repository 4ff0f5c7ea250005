def f(unit)
  defoperator by
    precedence: 135
    infix-macro: ?rhs => `?lhs * ?rhs * unit`
  defparser amount dozen ?n is literal => n * 12
  defsyntax integer gross => 144
  defmacro goods { ?:amount | ?:integer } => amount or integer
  list(2 by 3, goods dozen 2, goods gross)
print(f(10))                            ; expect: [60, 24, 144]
def by = 1
def goods = 2
print(by + goods)                       ; expect: 3
