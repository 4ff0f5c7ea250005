;; Collect starts with the room that its last list needed. Each list still has just its own elements.
def squares(count) for i from 0 below count collect i * i
def words(count) for i from 0 below count collect #"?i"

def all = for count in [3, 3, 1, 0, 20, 2] collect squares(count) + words(count)
print(map(length, all), all[2], all[-1]) ; expect: [6, 6, 2, 0, 40, 4][0, "0"][0, 1, "0", "1"]

def nested(depth) for i from 0 below depth collect nested(i)
print(nested(3))                        ; expect: [[], [[]], [[], [[]]]]

def powers(count) for i from 62 below 62 + count collect 1 << i
print(powers(2), powers(1), powers(2)[1] - 1)
; expect: [4611686018427387904, 9223372036854775808][4611686018427387904]9223372036854775807
