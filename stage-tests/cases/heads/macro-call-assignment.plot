def kind(f) try f() on e is error e.class.name
defmacro entry ?k of ?table => `fetch(?k, ?table)`
def entry k of table is dictionary, result: v is integer
  table[k]
;; In a head, the macro's last expression stops before the assignment.
def entry k of table is dictionary := v is number, result: stored is number
  table[k] := v
def prices = dictionary()
(entry #tea of prices) := 3
print(entry #tea of prices)             ; expect: 3
(entry #jam of prices) := 5/2
print(kind(fun() entry #jam of prices)) ; expect: type-error
print(kind(fun() entry 0 of [1]))       ; expect: no-method-error
