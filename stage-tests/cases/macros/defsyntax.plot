defclass span
  low
  high
defsyntax span
  from ?a is literal to ?b is literal => span(a, b)
  just ?a is literal => span(a, a)
defmacro width-of ?s is span => s.high - s.low + 1
;; The inner macro is handed a span that is already parsed.
defmacro area-of ?s is span => `(width-of ?s) * (width-of ?s)`
print(width-of just 4, " ", area-of from 2 to 4) ; expect: 1 9
