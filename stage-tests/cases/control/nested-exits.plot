def kind(f) try f() on e is error e.class.name
;; Each entry to a block has an exit of its own.
def descend(n, outermost)
  block exit: leave
    if n = 0 then outermost(#bottom)
    descend(n - 1, outermost or leave)
    write("not reached")
print(descend(3, false))                ; expect: bottom
print(block exit: leave leave())        ; expect: false
def saved := false
block exit: outer
  block exit: inner
    saved := inner
    outer()
print(kind(fun() saved(1)))             ; expect: exit-error
