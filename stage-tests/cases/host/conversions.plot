def kind(f) try f() on e is error e.class.name
defprimitive successor(n is integer) is integer "n + 1"
defprimitive flip(b is boolean) is boolean "!b"
defprimitive shout(s is string) is string "s.ToUpperInvariant()"
defprimitive same(x) is anything "x"
print(successor(41), " ", flip(false), " ", shout("abc"), " ", same([1/2])) ; expect: 42 true ABC [1/2]
print(kind(fun() successor(1 << 63)))   ; expect: type-error
;; A primitive is a method like any other.
print(kind(fun() successor("a")))       ; expect: no-method-error
def successor(c is character) character(successor(code(c)))
print(map(successor, [1, 'a']))         ; expect: [2, 'b']
;; Macros can call one.
defmacro shouted ?:literal => shout(literal)
print(shouted "early")                  ; expect: EARLY
