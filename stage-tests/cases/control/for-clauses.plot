;; Variables step in parallel, and the first clause to end ends the loop.
print(for a = 1 then b, b = 2 then a, k from 1 to 3 collect [a, b]) ; expect: [[1, 2], [2, 1], [1, 2]]
print(for a in 1 .. 9, b in "xy" collect string(a, b)) ; expect: ["1x", "2y"]
print(for n = 1 then n * 2, until n > 10 collect n) ; expect: [1, 2, 4, 8]
print(for k => v in [#a => 1, #b => 2], n from 0 collect [k, v, n]) ; expect: [[#a, 1, 0], [#b, 2, 1]]
def pairs = for x in [1, 2],
                y in [3, 4]
  collect x * y
print(pairs)                            ; expect: [3, 8]
