defmacro choose ?a => `if ?a then 1 else 2`
def choose x                            ; error: head
  x
