def kind(f) try f() on e is error e.class.name
def divide(a, b, result: whole is integer, part is 0 .. 4) floor(a, b)
def q, r = divide(13, 10)
print(q, r, " ", kind(fun() divide(19, 10))) ; expect: 13 type-error
defun early(x) is string
  block exit: leave
    leave(x)
print(early("ok"), " ", kind(fun() early(1))) ; expect: ok type-error
defun plain(x) x + 1
defun promised(x is integer) is integer : sealed
  x * 2
print(plain(1), promised(2))            ; expect: 24
print(kind(fun() (fun(x, result: y is string) x)(1))) ; expect: type-error
