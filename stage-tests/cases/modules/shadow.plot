import: kit
shadow: price, $article
def price(a is article@kit) "my own"
def $article = $string
def a = article@kit("pen", 2)
print(price(a), ", ", receipt(a), ", ", "s" is article) ; expect: my own, pay 2, true
