;; What is evaluated is reviewed even if the program has no globals.
import: compiler
block
  def xs = list#(2, 1)
  def sum() xs[0] + xs[1]
  def change = eval(token-stream(["fun(l) l[0] := 0.5"][0]))
  change(xs)
  print(sum(), " ", sum())
; expect: 1.5 1.5
