defmacro twice(x) `?x + ?x`             ; error: defmacro twice ?x =>
print(twice(1))
