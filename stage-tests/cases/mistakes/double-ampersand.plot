def x = 1
if x > 0 && x < 9 then print(x)         ; error: write `and`
