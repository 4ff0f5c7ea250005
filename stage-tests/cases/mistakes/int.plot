def first-line = 1
def double(n is int) n * 2              ; error: the type is called `integer`
