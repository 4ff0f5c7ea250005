;; Imported by other programs in this folder.
export: defprotocol priced
  price(x is priced)
export: defclass article (label, amount) is priced
  title = label
  cost := amount
  _audit = "kit's"
export: def price(a is article) a.cost
export: def receipt(x is priced) #"pay ?(price(x))"
def rate = 10
def taxed(n) n + n * rate / 100
export: defoperator with-tax
  precedence: 170
  infix-macro: => `taxed(?lhs)`
def settings = dictionary()
def setting(k) settings[k]
def setting(k) := v
  settings[k] := v
defmacro rate-now => `rate`
def sales := 0
export: rate-now, sales
