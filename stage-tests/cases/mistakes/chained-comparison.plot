def x = 5
print(1 < x < 10)                       ; error: a < b and b < c
