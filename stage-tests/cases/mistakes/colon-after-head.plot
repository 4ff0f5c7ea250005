def area(r):                            ; error: leave out the colon
  r * r
