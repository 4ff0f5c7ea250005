;; The sieve of Eratosthenes up to twenty million, repeated.

def limit = 20000000

def primes-to(top)
  def prime = list#(top + 1, true)
  for n from 2, while n * n <= top
    if prime[n]
      for multiple from n * n to top by n
        prime[multiple] := false
  for n from 2 to top
    if prime[n] then collect n

def found := 0
def total := 0
for pass from 0 below 3
  def primes = primes-to(limit - pass * 100)
  found := found + primes.length
  total := total + reduce(\+, 0, primes)
print(found, " ", total)
