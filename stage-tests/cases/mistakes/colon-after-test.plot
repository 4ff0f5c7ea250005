def x = 1
if x > 0:                               ; error: leave out the colon
  print(x)
