;; A class that a macro has needed is not defined any earlier for the running program.
defmacro t ?e => `print(?e)`
t subtype?($c, $p)
defprotocol p
defclass c is p
t 1
; expect: false
; expect: 1
