;; What a macro defines through eval is code that the optimizer has not seen.
import: compiler

defmacro prepare =>
  eval(token-stream("def spoil = fun(items) items[0] := 0.5"))
  1

prepare
def xs = list#(2, 1)
def top() xs[0] + 1
print(top())                            ; expect: 2
spoil(xs)
print(top())                            ; expect: 1.5
