;; A collect that trusting code never runs can run in the same closure once the trust has ended.
import: compiler
def verbose?() false
def hook := false
def gather(n)
  for i from 1 to n
    hook := fun() if verbose?() then collect 0.5
    collect i
print(gather(3))
eval(token-stream(["def verbose?() true"][0]))
print(hook())
; expect: [1, 2, 3]
; expect: 0.5
