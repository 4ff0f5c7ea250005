defclass dial ()
  setting := 0
def setting(d is dial) := v is integer  ; error: sealed
  v
