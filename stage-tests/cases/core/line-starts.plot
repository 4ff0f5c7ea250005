;; A line never starts with an infix operator, so each of these lines stands alone.
def negated()
  10
  - 3
def listed(xs)
  xs
  [0]
def grouped(f)
  f
  (5)
print(negated(), " ", listed([7]), " ", grouped(abs)) ; expect: -3 [0] 5
;; A tab reaches the next multiple of eight.
def tabbed()
	write("a")
        write("b")
  	print("c")
tabbed()                                ; expect: abc
