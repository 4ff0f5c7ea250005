def kind(f) try f() on e is error e.class.name
;; Of methods that tie, the one with only required parameters wins.
def pick(a) #required
def pick(a, optional: b) #optional
print(pick(1), " ", pick(1, 2))         ; expect: required optional
def torn(a, optional: b is string) #optional
def torn(a, rest: more is integer) #rest
print(kind(fun() torn(1)), " ", torn(1, "s"), " ", torn(1, 2)) ; expect: ambiguous-method-error optional rest
;; Types count before shape does.
def narrow(a) #required
def narrow(a is integer, rest: more) #integer
print(narrow(1), " ", narrow("s"))      ; expect: integer required
;; A method applies only if it knows every keyword given.
def draw(a is integer, key: radius) #circle
def draw(a, key: side) #square
print(draw(1, radius: 2), " ", draw(1, side: 2)) ; expect: circle square
print(kind(fun() draw(1, side: 2, radius: 2))) ; expect: no-method-error
