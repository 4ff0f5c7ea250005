defmacro twice ?x => `?x + ?x           ; error: end it with a backquote
defmacro thrice ?x => `3 * ?x`
