def kind(f) try f() on e is error e.class.name
defclass register ()
  bank = dictionary()
defoperator ->
  precedence: 190
  infix: (r, k)
defoperator top-of
  precedence: 170
  prefix: (r)
def r is register -> k is name, result: v is integer
  r.bank[k]
def (r is register) -> (k is name) := v is number, result: stored is number
  r.bank[k] := v
def top-of r is register, result: v is integer, k is name
  values(r.bank[#top], #top)
def top-of (r is register) := v, result: stored is integer
  r.bank[#top] := v
def r = register()
r -> #a := 1
top-of r := 2
print(r -> #a, top-of r)                ; expect: 12
->:=(r, #a, 1/2)
print(kind(fun() r -> #a), " ", kind(fun() r -> #a := "x")) ; expect: type-error no-method-error
print(kind(fun() top-of r := "x"))      ; expect: type-error
