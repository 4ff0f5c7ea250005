import: compiler
;; An annotation runs at compile time, on the P-expression and its arguments.
def heard = stack()
def :tagged(e, rest: arguments)
  push(heard, [e is expression, arguments])
  e
def f(x) : tagged(1, "two"), sealed x
defclass tin : tagged
defmacro heard-so-far => show(bottom-up(heard))
print(heard-so-far)                     ; expect: [[true, [1, "two"]], [true, []]]
print(f(3), " ", heard.length)          ; expect: 3 0
