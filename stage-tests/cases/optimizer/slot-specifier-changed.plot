;; Changing a specifier's type does not let a slot hold what its class does not allow.
import: compiler
defclass box
  size is integer := 0
def twice(b is box) b.size * 2
def b = box()
slots($box)[0].type := $number
try eval(slot-assignment(quotation(b), #size, 1.5, false)) on e is error print(e.message)
print(b, " ", twice(b))
; expect: 1.5 is not of type integer
; expect: box(size: 0) 0
