;; A template's key parameter keeps its spelling, and still does not capture the caller's global.
defmacro adder ?e => `fun(key: n = 1) n + ?e`
def n = 100
print((adder n)(n: 2))                  ; expect: 102
