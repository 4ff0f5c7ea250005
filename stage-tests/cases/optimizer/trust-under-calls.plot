;; The evaluation is reached through a function value, so whatever calls an unknown function has to stay wary.
import: compiler

def step(n) n + 1

def run(action)
  def sum := 0
  for i from 0 below 3
    if i = 1 then action()
    sum := sum + step(i)
  sum

def changes = ["def step(n is integer) 0.5"]
print(run(fun() false), " ", run([fun() eval(token-stream(changes[0]))][0])) ; expect: 6 2.0
