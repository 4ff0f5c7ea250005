;; A call is no tail call while a result type, a cleanup, an exit or a handler waits on it.
def kind(f) try f() on e is error e.class.name
def text() "text"
defun typed() is integer text()
print(kind(typed))                      ; expect: type-error
def unwind(n)
  if n > 0 then unwind(n - 1)
cleanup: write(n)
unwind(2)
print()                                 ; expect: 012
def call-with(f, x) f(x)
print(block exit: leave call-with(leave, 5)) ; expect: 5
def guarded() try call-with(error, "late") on e is error e.message
print(guarded())                        ; expect: late
