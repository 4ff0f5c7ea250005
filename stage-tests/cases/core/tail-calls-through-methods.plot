;; A tail call that selects among several methods runs in constant stack, also in the evaluator.
defclass heads ()
defclass tails ()
def flip(c is heads, n) if n = 0 then "heads" else flip(tails(), n - 1)
def flip(c is tails, n) if n = 0 then "tails" else flip(heads(), n - 1)
print(flip(heads(), 12000000))          ; expect: heads

;; Also through each kind of parameter and argument. Each round takes all four ways, and the last measures the stack.
defprimitive frames() is integer "new System.Diagnostics.StackTrace().FrameCount"
def turn(c is heads, n, optional: step = 1) if n = 0 then frames() else turn(tails(), n - step, 0, 0)
def turn(c is tails, n, rest: others is integer) pass(heads(), n, by: 1)
def pass(c is heads, n, key: by) pass(c as anything, n)
def pass(c, n) turn([heads(), n]...)
print(turn(heads(), 100000) < 20000)    ; expect: true
