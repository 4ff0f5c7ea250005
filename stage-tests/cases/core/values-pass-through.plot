def two() values(1, 2)
def second(f)
  def a, b = f()
  b
print(second(fun() block two()), second(fun() false or two())) ; expect: 22
print(second(fun() try two() on e is error 0)) ; expect: 2
print(second(fun() block exit: leave leave(3, 4))) ; expect: 4
def tidy()
  two()
cleanup: values(8, 9)
print(second(tidy))                     ; expect: 2
print(list(two(), two()), " ", two() + 10) ; expect: [1, 1] 11
print(second(fun() list(two())))        ; expect: false
print(list(values()))                   ; expect: [false]
def latest() def p, q = two()
print(latest())                         ; expect: 2
