import: compiler
def outer = local-scope(@user@)
def inner = local-scope(outer)
def wide = constant-definition(outer, #n, 1)
print(lookup(inner, #n) eq wide)        ; expect: true
def narrow = constant-definition(inner, #n, 2)
print(lookup(inner, #n) eq narrow, " ", lookup(outer, #n) eq wide) ; expect: true true
add-definition(inner, #alias, wide)
print(lookup(inner, #alias) eq wide)    ; expect: true
defmacro known? ?n is name => if known-definition(n) then "known" else "unknown"
def f(x) list(known? abs, known? x)
print(f(1))                             ; expect: ["known", "unknown"]
defmacro fresh-scope? =>
  def before = get-local-compiler-scope()
  def during = with-new-compiler-scope get-local-compiler-scope()
  before ~eq during and before eq get-local-compiler-scope()
print(fresh-scope?)                     ; expect: true
defmacro compare ?a is name ?b is name => show([same-spelling?(a, b), a eq b, b is name-in-context])
defmacro against-mine ?a is name => `compare ?a word`
print(compare word word, against-mine word) ; expect: [true, true, false][true, false, true]
