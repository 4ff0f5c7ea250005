print(clock())                          ; error: clock
