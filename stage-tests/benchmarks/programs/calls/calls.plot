;; Recursive calls on small integers.

def fib(n) if n < 2 then n else fib(n - 1) + fib(n - 2)

def tak(x, y, z)
  if y < x then tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) else z

print(fib(39), " ", tak(34, 22, 12))
