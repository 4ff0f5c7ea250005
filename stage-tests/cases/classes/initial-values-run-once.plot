def runs := 0
def counted(x)
  runs := runs + 1
  x
defclass sample ()
  single = counted(stack())
  several[3] = counted(sequence(stack()))
def a = sample()
print(runs)                             ; expect: 2
print(a.single eq a.single, " ", a.several(0) eq a.several(2), " ", runs) ; expect: true true 2
print(sample().single eq a.single, " ", runs) ; expect: false 4
