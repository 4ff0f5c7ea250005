def f()
  print(1)
  cleanup: print(2)                     ; error: indented less
