;; slots evaluates the types of slots, which may evaluate more.
import: compiler
def step(n) n + 1
def armed := false
def $limit() if armed then eval(token-stream(["def step(n is integer) 0.5"][0])) and 9 else 9
defclass digit
  v is 0 .. limit()
def run()
  def before = step(1)
  slots($digit)
  before + step(1)
armed := true
print(run())
; expect: 2.5
