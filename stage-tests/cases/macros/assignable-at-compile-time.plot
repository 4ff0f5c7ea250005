def level := 3
defmacro current => level
print(current)                          ; error: level
