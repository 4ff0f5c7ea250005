def pair()
  write("before ")
  result: values(1, 2)
  write("after ")
def a, b = pair()
print(a, b)                             ; expect: before after 12
def n := 0
def old = if true
  result: n
  n := 7
print(old, n)                           ; expect: 07
def scoped = block
  result: #kept
  def later = 1
  n := later
print(scoped, n)                        ; expect: kept1
