def kind(f) try f() on e is error e.class.name
;; A requirement defines the function, but no method.
defprotocol measurable
  size(x is measurable)
  scale(x is measurable, factor is something)
require weight(x is measurable)
print(size is function, " ", weight is function) ; expect: true true
defclass crate is measurable
print(kind(fun() size(crate())), " ", kind(fun() weight(crate()))) ; expect: no-method-error no-method-error
def size(c is crate) 1
def scale(c is crate, factor is integer) factor
def weight(c is crate) 3
print(size(crate()), scale(crate(), 2), weight(crate())) ; expect: 123
