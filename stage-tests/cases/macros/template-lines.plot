defmacro define-all { ?label is name = ?value & , }+ =>
  `do
     { def ?label = ?value & ^ }+
     write("defined ") ^ print({ ?label & , }+)`
define-all a = 1, b = a + 1             ; expect: defined 12
;; Spliced lines are indented from where they land.
defmacro nested ?test =>
  def inner =
    `if ?test
       write("yes ")
     else
       write("no ")`
  `block
     for k from 1 to 2
       ?inner
     print("done")`
nested a > b                            ; expect: no no done
;; A template that starts in mid-line measures from that line.
defmacro pair-of ?x => `block
  def once = ?x
  list(once, once)`
print(pair-of b)                        ; expect: [2, 2]
