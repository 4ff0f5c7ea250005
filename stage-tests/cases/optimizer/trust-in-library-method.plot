;; The library calls a method that evaluates, so any call of the library may end the trust.
import: compiler

defclass spell
  words

def step(n) n + 1
def string(s is spell) eval(token-stream(s.words)) and "cast"

def run(s)
  def sum := 0
  for i from 0 below 2
    sum := sum + step(i)
    write([s], " ")
  sum

print(run(spell("def step(n is integer) 0.5"))) ; expect: [cast] [cast] 1.5
