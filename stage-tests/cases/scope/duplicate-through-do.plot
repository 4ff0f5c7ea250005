def total = 1
do
  def total = 2                         ; error: total
