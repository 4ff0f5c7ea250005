print("one)                             ; error: end it with a double quote
print("two")
