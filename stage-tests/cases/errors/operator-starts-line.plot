def f()
  2
  * 3                                   ; error: *
