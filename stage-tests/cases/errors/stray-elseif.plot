def f(x)
  print(x)
  elseif x then 2                       ; error: elseif
