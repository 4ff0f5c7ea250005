def by-case(n)
  case n
    0 => #case
    default: by-case(n - 1)
def by-logic(n) n = 0 or (n > 0 and by-logic(n - 1))
def by-spread(n) if n = 0 then #spread else by-spread([n - 1]...)
def by-key(key: n) if n = 0 then #key else by-key(n: n - 1)
def by-method(n is 0 .. 0) #method
def by-method(n is integer)
  block
    def smaller = n - 1
    by-method(smaller)
def deep = 3000000
print(by-case(deep), " ", by-logic(deep), " ", by-spread(deep)) ; expect: case true spread
print(by-key(n: deep), " ", by-method(deep)) ; expect: key method
