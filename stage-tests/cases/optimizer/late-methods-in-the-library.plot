;; Library code that is compiled with the program sees a method only once it has been defined.
defclass money
  cents
print(try max(money(1), money(2)) on e is no-method-error "no order yet")
def (a is money) < (b is money) a.cents < b.cents
print(max(money(1), money(2)), sort([money(2), money(1)]))

; expect: no order yet
; expect: money(cents: 2)[money(cents: 1), money(cents: 2)]
