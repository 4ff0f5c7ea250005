def x = "global"
def f(x)
  block
    def x = "inner"
    write(x, " ")
  x
print(f("parameter"), " ", x)           ; expect: inner parameter global
;; x.f is f(x), so a local hides an accessor.
def measure(text)
  def length(s) #mine
  text.length
print(measure("abc"))                   ; expect: mine
;; A local method on an operator hides the global methods, but the syntax stays.
def odd-sum(a, b)
  def (p) + (q) list(p, q)
  a + b
print(odd-sum(1, 2), 1 + 2)             ; expect: [1, 2]3
;; A variable hides a macro.
defmacro seven => 7
def eight()
  def \seven = 8
  seven
print(eight(), seven)                   ; expect: 87
