defmacro twice ?x => `,x + ,x`
print(twice 1)                          ; error: inserts a value with `?x`
