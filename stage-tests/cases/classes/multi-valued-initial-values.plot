def kind(f) try f() on e is error e.class.name
defclass pair (items)
  part[2] is integer = items
print(pair(1 .. 100).part, " ", kind(fun() pair([1, "2"]))) ; expect: [1, 2] type-error
print(try pair(5) on e is error #no-sequence) ; expect: no-sequence
defclass ramp ()
  level[3] = i * 10
print(ramp().level)                     ; expect: [0, 10, 20]
;; A parameter named i is only a parameter.
defclass copy (i)
  item[2] = i
print(copy("abc").item)                 ; expect: ['a', 'b']
;; In the short form the parameter takes any sequence.
defclass duo
  voice[2] is integer
print(duo(3 .. 4).voice, " ", kind(fun() duo(3))) ; expect: [3, 4] no-method-error
