(print "hello")                         ; error: write `print(a, b)`
