print(twice 1)                          ; error: move it above its first use
defmacro twice ?x => `?x + ?x`
