def pending = stack(1, 2, 3)
def take() not empty?(pending) and pop(pending)
def thunks = stack()
while def item = take()
  def tenfold = item * 10
  push(thunks, fun() item + tenfold)
print(map(fun(f) f(), thunks))          ; expect: [33, 22, 11]
def n := 0
until (def doubled = n * 2) > 4
  write(doubled)
  n := n + 1
print()                                 ; expect: 024
