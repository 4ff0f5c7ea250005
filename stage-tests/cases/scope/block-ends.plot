block
  def inside = 1
print(inside)                           ; error: inside
