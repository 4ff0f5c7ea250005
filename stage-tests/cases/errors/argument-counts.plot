;; A call with the wrong number of arguments is told both counts.
def tell(f) try f() on e is no-method-error print(e.message)
def one(x) x
def some(x, optional: y) x
def some(a, b, c, d, rest: more) a
def keyed(x, key: size) x
tell(fun() one(1, 2))                   ; expect: no method of one accepts (integer, integer): it takes 1 argument, but was given 2
tell(fun() some())                      ; expect: no method of some accepts (): it takes 1, 2 or at least 4 arguments, but was given 0
tell(fun() keyed(1, 2))                 ; expect: no method of keyed accepts (integer, integer): it takes 1 argument, but was given 2
tell(fun() keyed(1, shade: 2))          ; expect: no method of keyed accepts (integer, simple-name, integer)
tell(fun() map(fun(a, b) a, [1]))       ; expect: this function does not accept (integer): it takes 2 arguments, but was given 1
tell(fun() (fun() 0)(1))                ; expect: this function does not accept (integer): it takes 0 arguments, but was given 1
tell(fun(a, b, c, d, e) a)              ; expect: this function does not accept (): it takes 5 arguments, but was given 0
tell(fun(a, optional: b) a)             ; expect: this function does not accept (): it takes 1 or 2 arguments, but was given 0
tell(fun(a, rest: b) a)                 ; expect: this function does not accept (): it takes at least 1 argument, but was given 0
tell(fun() (fun(key: a) a)(1))          ; expect: this function does not accept (integer) after its positional arguments: it takes only key: a
def outer()
  def inner(a, b) a
  inner(1)                              ; error: it takes 2 arguments, but was given 1
outer()
