defmacro pair \{ ?a is literal \| ?b is literal \} => `list(?a, ?b)`
print(pair { 1 | 2 })                   ; expect: [1, 2]
defmacro side left | right => "a side"
print(side LEFT, ", ", side right)      ; expect: a side, a side
;; An arrow inside brackets does not end the pattern, and nor does a new line.
defmacro arrow { ?a is literal => ?b is literal }
               size: ?c is literal => a + b + c
print(arrow 1 => 2 size: 3)             ; expect: 6
;; A newline may follow any comma.
defmacro both ?a, ?b => `list(?a, ?b)`
def two = both 1,
  2
print(two)                              ; expect: [1, 2]
