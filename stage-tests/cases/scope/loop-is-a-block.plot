while def leaked = false
  1
print(leaked)                           ; error: leaked
