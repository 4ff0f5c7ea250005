def a = 1
print(a +1)                             ; error: write `+ 1`
