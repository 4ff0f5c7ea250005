defmacro reset ?operand =>
  operand := 0                          ; error-anywhere: operand
print(reset 1)
