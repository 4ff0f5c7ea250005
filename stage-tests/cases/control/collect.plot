def evens = for k from 1 to 6
  if k mod 2 = 0
    collect k
    collect - k
print(evens)                            ; expect: [2, -2, 4, -4, 6, -6]
print(for k in [1] if k > 5 then collect k) ; expect: []
;; Each collect belongs to the nearest for.
print(for a from 1 to 2 collect for b from 1 to a collect b) ; expect: [[1], [1, 2]]
print(for a from 1 to 2 for b from 1 to a collect b) ; expect: false
;; Outside a for it is an ordinary name.
def outside(collect) collect + 1
print(outside(1))                       ; expect: 2
