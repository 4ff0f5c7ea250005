;; A macro that the compiler has run is not there for eval until the program has defined it.
import: compiler
def make() list#(2, 1)
def xs := make()
def fresh() xs := list#(2, 7)
def top() xs[0] + 1
try eval(token-stream(["m"][0])) on e is error print(e.message)
print(top())
defmacro m => (try fresh() on e is error 0) and 1
m
; expect: `m` is a macro or operator, but it is used here before its definition
; expect: 2
