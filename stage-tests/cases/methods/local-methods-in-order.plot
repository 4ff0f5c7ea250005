def stages(bonus)
  def score(x) bonus
  def before = score(1)
  def score(x is integer) x + bonus
  def during = score(1)
  def score(x is integer) x - bonus
  [before, during, score(1), score("s")]
print(stages(10), stages(20))           ; expect: [10, 11, -9, 10][20, 21, -19, 20]
