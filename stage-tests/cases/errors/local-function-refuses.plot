def outer()
  def inner(a is string) a
  print(0)                              ; expect: 0
  inner(1)                              ; error: no method of inner accepts
outer()
