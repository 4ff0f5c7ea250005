def kind(f) try f() on e is error e.class.name
def beaten()
  def cost(x is number) : sealed 1
  def cost(x is integer) 2
def crossed()
  def cost(a is integer, b) : sealed 1
  def cost(a, b is integer) 2
def wider()
  def cost(x is integer) : sealed 1
  def cost(x) 2
  [cost(0), cost("s")]
print(kind(beaten), " ", kind(crossed)) ; expect: sealed-method-error sealed-method-error
print(wider())                          ; expect: [1, 2]
