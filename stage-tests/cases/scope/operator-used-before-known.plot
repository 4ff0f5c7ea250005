def f() 1 <+> 2                         ; error: <+>
defoperator <+>
  precedence: 120
  infix: (a, b)
def (a) <+> (b) a + b
