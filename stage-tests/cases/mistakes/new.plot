defclass point
  x
def p = new point(1)                    ; error: call the class's name
