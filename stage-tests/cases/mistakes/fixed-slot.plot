defclass point
  x
point(1).x := 2                         ; error: declared with `:=`
