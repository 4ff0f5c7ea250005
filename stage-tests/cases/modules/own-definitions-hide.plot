def kind(f) try f() on e is error e.class.name
defmacro first ?x => "my macro"
defprotocol collection
defclass range
  low
print(first [1], " ", first@plot([1]))  ; expect: my macro 1
print([] is collection, " ", [] is collection@plot) ; expect: false true
;; The class hides the imported constructor too.
print(range(1), " ", kind(fun() range(1, 2)), " ", 1 .. 2) ; expect: range(low: 1) no-method-error 1 .. 2
