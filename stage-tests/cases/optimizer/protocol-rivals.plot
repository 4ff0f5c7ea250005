;; Once protocols can gain members, a union with one may be the same type as that protocol.
defprotocol p
defclass e
add-protocol($e, $p)
def f(x is sequence) 1
def f(x is sequence or list) 2          ; the same type, so it replaces the first
print(f("a"))
; expect: 2
defprotocol q
def g(x is q) 1
def g(x is q or e) 2
add-protocol($e, $q)
print(try g(e()) on x is ambiguous-method-error "ambiguous")
; expect: ambiguous
