def x = 1
if x == 1 then print(x)                 ; error: write `=` to compare
