;; The parser finds a function under the name that it was imported with.
import: compiler
module: defmodule m@
  import: compiler
export: def count := 0
export: def reader(tokens, indentation, error?)
  count := 0.5
  parse-literal(tokens, indentation, error?)
export: def show-count() count + 1
module: defmodule main@
  import: compiler, m(reader => parse-thing, show-count)
defmacro get-it ?x is thing => x
print(eval(token-stream("get-it 3")))
print(show-count())
; expect: 3
; expect: 1.5
