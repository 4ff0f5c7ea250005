;; A call with no arguments stores its place after its callee has been evaluated.
def g(n)
  string(n)
  n
def go(n)
  print(g(n)())                         ; error: 5 is not a function
go(5)
