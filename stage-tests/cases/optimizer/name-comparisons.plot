;; A name or a character is = only to itself, unless a program's method says otherwise.
defclass wildcard

def (w is wildcard) = (n is name) true

def things = [#red, #blue, "red", 'r', 114, wildcard()]
print(for x in things collect [x = #red, #red = x, x ~= #red, x = 'r'])
; expect: [[true, true, false, false], [false, false, true, false], [false, false, true, false], [false, false, true, true], [false, false, true, false], [true, false, false, false]]
