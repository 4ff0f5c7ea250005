defmacro even-only ?:literal =>
  if literal mod 2 = 1 then error(literal, " is odd")
  literal
defmacro relay ?:literal => `even-only ?literal`
print("never printed")
print(relay 3)                          ; error: 3 is odd
