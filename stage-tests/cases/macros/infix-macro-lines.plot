;; An infix macro whose pattern starts with ^ takes its items on indented lines.
defoperator plus-all
  precedence: 20
  infix-macro: { ^ ?term }+ => `reduce(\+, ?lhs, list({ ?term & , }+))`
def total = 100 plus-all
  20
  3
print(total)                            ; expect: 123

;; So does one that starts with a body, or with a syntactic type that starts with ^.
defoperator after
  precedence: 20
  infix-macro: ?:body =>
    `do
       ?body
       ?lhs`
print(1) after
  write("a")
  write("b")                            ; expect: ab1
defparser terms { ^ ?term }+ => term
defoperator times-all
  precedence: 20
  infix-macro: ?:terms => `reduce(\*, ?lhs, list({ ?terms & , }+))`
def product = 2 times-all
  3
  4
print(product, " ", 2 times-all 5)      ; expect: 24 10

;; Another alternative still continues on the next line.
defoperator less
  precedence: 20
  infix-macro: { ^ by ?part }+ | ?whole => if whole then `?lhs - ?whole` else `reduce(\-, ?lhs, list({ ?part & , }+))`
def by-parts = 10 less
  by 1
  by 2
def at-once = 10 less
  4
print(by-parts, " ", at-once)           ; expect: 7 6
