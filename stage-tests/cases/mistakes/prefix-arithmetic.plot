print((+ 1 2))                          ; error: write `a + b`
