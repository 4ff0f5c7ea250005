;; A local function's refusal is placed at its call, also after a default has made calls.
def go(n, v)
  def f(key: a = n + 1, b is integer = 0) b
  print(f(b: v))                        ; error: no method of f accepts "x", which is not of type integer
go(1, "x")
