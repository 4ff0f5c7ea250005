defmacro folded ?:literal => cube(literal)
print(folded 2)                         ; error: cube
def cube(n) n * n * n
