def double(x)
  return x * 2                          ; error: returns the value of its last line
