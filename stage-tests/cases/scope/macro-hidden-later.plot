defmacro seven => 7
def f()
  print(seven)                          ; error: seven
  def \seven = 8
