; A method of signal that returns.
def signal(e is type-error)
  print("warning")
  0
def double(x)
  def n is integer = x
  n * 2
print(double("four"))
; expect: warning
; expect: 0
