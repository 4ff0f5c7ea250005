;; What a macro defines through eval is gone when the program runs.
import: compiler
defmacro prepare =>
  eval(token-stream("def bump = fun(l) l[0] := 0.5"))
  1
prepare
def xs = list#(2, 1)
def top() xs[0] + 1
print(top())
try eval(token-stream(["bump(xs)"][0])) on e is error print(e.message)
print(top())
; expect: 2
; expect: `bump` is not defined
; expect: 2
