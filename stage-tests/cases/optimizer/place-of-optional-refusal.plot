;; A local function's refusal of an optional argument is placed at its call.
def go()
  def f(optional: a is integer) a
  f("s")                                ; error: no method of f accepts "s", which is not of type integer
go()
