;; reduce returns the function that it starts with, so that one may be called from anywhere.
import: compiler
def step(n) n + 1
def then-do(f, g) fun(x) g(f(x))
def pipeline = reduce(then-do, fun(text) eval(token-stream(text)), [string])
def run(text)
  pipeline(text)
  step(1)
def texts = ["def step(n is integer) 0.5"]
print(run(texts[0]))
; expect: 0.5
