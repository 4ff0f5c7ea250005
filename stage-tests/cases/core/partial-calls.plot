print(list(_, 0, _)(1, 2))              ; expect: [1, 0, 2]
print((_ - _)(5, 3))                    ; expect: 2
print(map(_.length, ["a", "bc"]), map(_[0], ["a", "bc"])) ; expect: [1, 2]['a', 'b']
;; Only the call that holds the blank becomes a function.
print(list(abs(_))[0](-3))              ; expect: 3
;; The other arguments are evaluated at once.
def offset := 1
def shift = _ + offset
offset := 100
print(shift(1))                         ; expect: 2
print((fun double(x) x * 2)(4))         ; expect: 8
