defclass odd
def string(x is odd) 5
print(try length(show(odd())) on e is type-error "refused") ; expect: refused
