def x = 1
def y = 2
print(x is string or y is integer)      ; error: write `(x is a) or y`
