def both(f, x, d)
  def q, r = f(x, d)
  [q, r]
print(both(floor, 7, -2), both(ceiling, 7, 2), both(truncate, -7, 2)) ; expect: [-4, -1][4, -1][-3, -1]
print(both(round, 7, 2), both(round, 5, 2), both(round, -5, 2)) ; expect: [4, -1][2, 1][-2, -1]
print(both(floor, 7/2, 1), both(floor, 2.5, 1)) ; expect: [3, 1/2][2, 0.5]
print(ceiling(1/3), " ", round(3.5), " ", floor(1e20)) ; expect: 1 4 100000000000000000000
print(7/2 mod 1, " ", -0.5 mod 2)       ; expect: 1/2 1.5
print(integer(-7/2), " ", integer(2.9), " ", float(1/4), " ", float(3)) ; expect: -3 2 0.25 3.0
