def f()
  def speed = 1
  def speed(x) x                        ; error: speed
  speed
