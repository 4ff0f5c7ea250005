print "hello"                           ; error: write `print(...)`
