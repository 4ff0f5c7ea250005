defclass point
  x
  def norm(p) p.x                       ; error: define its methods after it
