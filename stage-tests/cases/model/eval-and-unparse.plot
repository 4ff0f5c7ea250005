module: defmodule elsewhere@
def place = "elsewhere"
module: defmodule home@
  import: compiler
def kind(f) try f() on e is error e.class.name
def parse(text) parse-expression(token-stream(text), 0, true)
def place = "home"
print(eval(#place), " ", eval(#place, @elsewhere@)) ; expect: home elsewhere
def n = 6
print(eval(`?n * 7`))                   ; expect: 42
print(eval(parse(unparse(parse("(1 + 2) * - (3 - 4)"))))) ; expect: 3
print(eval(parse(unparse(parse("if false then 'a' else [#b, \"c\"]"))))) ; expect: [#b, "c"]
print(kind(fun() eval(#nowhere)), " ", kind(fun() parse("1 + )"))) ; expect: compile-error compile-error
print(kind(fun() eval(parse("1 / 0")))) ; expect: arithmetic-error
defclass shape
  sides
eval(parse("defclass square () is shape(4)"))
print(eval(parse("square()")).sides)    ; expect: 4
