defclass box
  depth
  depth                                 ; error: depth
