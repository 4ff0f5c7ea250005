;; A local function's refusal is placed at its call, also after its type has been computed.
def $upto(n) 0 .. n
def go(v)
  def f(a is upto(1)) a
  print(f(v))                           ; error: no method of f accepts 50, which is not of type 0 .. 1
go(50)
