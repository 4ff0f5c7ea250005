defclass safe (combination)
  _combination = combination
  contents := #nothing
defclass wall-safe (combination) is safe
def s = wall-safe(1234)
;; Privacy is only a convention, and accessors are ordinary functions.
print(s._combination, " ", map(_combination, [s, safe(1)])) ; expect: 1234 [1234, 1]
s.contents := "will"
contents(s) := [s.contents, 2]
print(s.contents)                       ; expect: ["will", 2]
;; Unrelated classes and plain methods share the function.
defclass book
  contents
def contents(n is integer) #digits
print(book("words").contents, " ", 5.contents) ; expect: words digits
def kind(f) try f() on e is error e.class.name
print(kind(fun() book("words").contents := 1)) ; expect: no-method-error
