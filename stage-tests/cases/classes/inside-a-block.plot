def make(bonus)
  def peek(w is wrapper) w.content.amount
  defclass wrapper
    content is payload
  defclass payload (n)
    amount = n + bonus
  peek(wrapper(payload(1)))
print(make(10), " ", make(20))          ; expect: 11 21
def wrapper = "free out here"
print(wrapper)                          ; expect: free out here
