  print(1)                              ; error: starts in the first column
