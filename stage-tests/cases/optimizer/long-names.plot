;; .NET limits the length of names, but PLOT does not.
import: compiler

defmacro with-long-name =>
  def n = name(join(list#(1100, "x"), ""))
  `do
     def ?n(?n) ?n + 1
     print(?n(1))`

with-long-name
; expect: 2
