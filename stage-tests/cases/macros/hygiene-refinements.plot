def describe(x) "something"
defmacro defunit ?label is name =>
  `do
     defclass ?label
     def describe(u is ?label) string("the unit ", #?label)`
defunit metre
print(describe(metre()), ", ", describe(1)) ; expect: the unit metre, something
;; The prefix $ and the suffix := keep the context of the name.
defmacro boxed ?x =>
  `block
     defclass cell (v)
       item := v
     def c = cell(0)
     c.item := ?x
     list(c is cell, c.item)`
def item = 4
def $cell = $string
print(boxed item)                       ; expect: [true, 4]
;; Quoting drops the context.
defmacro color => `#red`
print(color eq #red)                    ; expect: true
