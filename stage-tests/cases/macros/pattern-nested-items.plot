;; An item's line is the own line for what it holds, and a later ^ may claim a newline that ^^ passed.
defmacro outline ?:name ^^ [ titled ?title is literal ]
                 { ^ part ?heading is literal { ^ ?point is literal }* }*
                 [ ^ end: ?closing is literal ] =>
  show([title, heading, point, closing])
def plain = outline a
  part "one"
    1
    2
  part "two"
  end: 9
print(plain)                            ; expect: [false, ["one", "two"], [[1, 2], []], 9]
def headed = outline b
    titled "B"
  part "three" 3
print(headed)                           ; expect: ["B", ["three"], [[3]], false]
