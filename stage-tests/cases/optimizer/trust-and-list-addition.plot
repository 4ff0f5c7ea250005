;; What collect expands into is harmless only on a stack that the evaluated code has made.
import: compiler, macro-tools
def s = stack(1)
def top() s[-1] + 1
print(top())
eval(list-addition(#s, 0.5))
print(top())
; expect: 2
; expect: 1.5
