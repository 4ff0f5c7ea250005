; floor computes its remainder even where one value is wanted.
defclass money (c) is number
  cents = c
def (a is money) / (b is integer) a.cents / b
print(try [floor(money(250), 100)] on e is no-method-error e.message)
; expect: no method of - accepts (money, integer)
