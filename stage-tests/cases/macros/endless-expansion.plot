defmacro deeper ?x => `1 + deeper ?x`
print("never printed")
print(deeper 0)                         ; error: deeper
