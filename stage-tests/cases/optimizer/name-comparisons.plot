;; A name or a character is = only to itself, unless a program's method says otherwise.
defclass wildcard

def (w is wildcard) = (n is name) true

def things = [#red, #blue, "red", 'r', 114, wildcard()]
print(for x in things collect [x = #red, #red = x, x ~= #red, x = 'r'])
; expect: [[true, true, false, false], [false, false, true, false], [false, false, true, false], [false, false, true, true], [false, false, true, false], [true, false, false, false]]

;; A subclass of number and an exit that is passed around make each comparison a call that an exit may leave through.
defclass measure is number

def red?(x) [x = #red]
print(block exit: leave map(fun(x) if x eq 114 then leave(red?(things[0])) else red?(x), things)) ; expect: [true]
