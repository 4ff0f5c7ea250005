def digits = 1 .. 4
print(digits.length, first(digits), last(digits), " ", empty?(digits), " ", empty?(1 .. 0)) ; expect: 414 false true
print(member?(2.0, digits), " ", member?('z', "abc")) ; expect: true false
print(position("b", ["a", "b"]), " ", position(9, digits)) ; expect: 1 false
print(reverse(digits), filter(_ > 'a', "abc"), sort("cab")) ; expect: [4, 3, 2, 1]['b', 'c']['a', 'b', 'c']
print(reduce(fun(so-far, x) so-far * 10 + x, 0, digits)) ; expect: 1234
print(any?(_ > 3, digits), " ", any?(_ > 3, []), " ", every?(_ > 3, digits), " ", every?(_ > 3, [])) ; expect: true false false true
print(map(list, "ab", sequence(0), range(5, 9))) ; expect: [['a', 0, 5], ['b', 0, 6]]
print(join("abc", ", "), "|", join([], "-"), "|") ; expect: a, b, c||
def unsorted = [2, 3, 1]
print(sort(unsorted, \>), unsorted)     ; expect: [3, 2, 1][2, 3, 1]
