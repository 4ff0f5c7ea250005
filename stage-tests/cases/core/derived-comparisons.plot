;; One method for < gives the other three orderings, and sort.
defclass money
  cents
def (a is money) < (b is money) a.cents < b.cents
def low = money(1)
def high = money(2)
print(high > low, " ", low > high)      ; expect: true false
print(low <= money(1), " ", high <= low) ; expect: true false
print(low >= money(1), " ", low >= high) ; expect: true false
print(map(cents, sort([high, low])))    ; expect: [1, 2]
