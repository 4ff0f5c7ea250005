defmacro twice ?x => `x + x`
print(twice 1)                          ; error: write `?x` in the template
