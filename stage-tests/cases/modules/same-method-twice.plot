import: kit
def price(a is article) 0               ; error: shadow:
