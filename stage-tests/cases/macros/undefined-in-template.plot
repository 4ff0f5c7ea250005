defmacro inner => `missing-helper(1)`
defmacro outer => `1 + inner`
print(outer)                            ; error: missing-helper
