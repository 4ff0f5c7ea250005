def outer()
  def inner(a is integer)
    print(a)                            ; expect: 1
    inner("again")                      ; error: no method of inner accepts
  inner(1)
outer()
