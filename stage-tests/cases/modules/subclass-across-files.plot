import: kit
defclass bundle (label, amount, n) is article
  count = n
  _audit = "mine"
def price(b is bundle) price(b as article) * b.count
def b = bundle("pens", 2, 3)
b.cost := 5
print(b.title, ": ", receipt(b))        ; expect: pens: pay 15
;; The two private slots have one spelling, but different scopes.
print(b._audit, " ", _audit@kit(b))     ; expect: mine kit's
add-protocol($integer, $priced)
def price(n is integer) n
print(receipt(7))                       ; expect: pay 7
