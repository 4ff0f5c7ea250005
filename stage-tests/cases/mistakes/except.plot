try
  print(1 / 0)
except e                                ; error: `on e is error`
  print(e)
