;; A caller tests for a recursive method's base cases only if doing that twice cannot be told from doing it once.
def noted(n)
  write(n, " ")
  n

defclass odd-number
  amount

def (a is odd-number) < (b is integer) noted(a.amount) < b
def (a is odd-number) - (b is integer) odd-number(a.amount - b)

def depth(n) if n < 1 then 0 else 1 + depth(n - 1)
def noisy(n) if noted(n) < 1 then 0 else 1 + noisy(n - 1)

print(depth(2), " ", depth(odd-number(2)), " ", noisy(2)) ; expect: 2 1 0 2 1 0 2 2 2
