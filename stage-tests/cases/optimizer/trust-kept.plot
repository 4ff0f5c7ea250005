;; Evaluated code that only calls and extends what the program's templates name leaves the trusting code in use.
import: compiler

defclass tally
  total := 0

def add(t, x) t.total := t.total + x
def twice(x) x * 2
def size(x) 1

def t = tally()
def fill(n) for i from 1 to n add(t, twice(i) + size(i))

fill(3)
print(eval(`twice(1/4)`), " ", eval(`for i in 1 .. 2 collect i`)) ; expect: 1/2 [1, 2]
eval(`def size(x is 2 .. 2) 0.5`)
eval(token-stream("def fresh(x) x + 1"))
fill(3)
print(t.total, " ", eval(token-stream("fresh(1)"))) ; expect: 29.5 2
print(*trusted?*@plot)                  ; expect: true
