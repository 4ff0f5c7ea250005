;; The versions for small integers lose track of these functions, which then need wary code too.
import: compiler
def main(n is integer)
  def h(f, k) f(k) + f(k)
  def go(f, k) if k <= 0 then 0 else h(f, k) + h(f, k) + go(f, k - 1)
  print([go(fun(x) x + 0, n), go(fun(x) x + 1, n), go(fun(x) x + 2, n), go(fun(x) x + 3, n),
         go(fun(x) x + 4, n), go(fun(x) x + 5, n), go(fun(x) x + 6, n), go(fun(x) x + 7, n),
         go(fun(x) x + 8, n), go(fun(x) x + 9, n), go(fun(x) x + 10, n), go(fun(x) x + 11, n)])

main(eval(3))                           ; expect: [24, 36, 48, 60, 72, 84, 96, 108, 120, 132, 144, 156]
