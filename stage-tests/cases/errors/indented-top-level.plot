print("never printed")
  print(2)                              ; error: indent
