def x = 1
if x = 0
  print("none")
elif x = 1                              ; error: write `elseif`
  print("one")
