defmacro scale ?factor : { ?x & , }+ => `list({ ?factor * ?x & , }+)`
print(scale 1 + 1 : 1, 2, 3)            ; expect: [2, 4, 6]
defmacro sum-of { ?x & , }+ =>
  def bonus = `10 * 10`
  `{ ?x + ?bonus & + }+`
print(sum-of 1, 2)                      ; expect: 203
defmacro none-or-more ( { ?x & , }* ) => `list(0 { , ?x }*)`
print(none-or-more (), none-or-more (1, 2)) ; expect: [0][0, 1, 2]
;; A backslash gives a special token as itself, and is kept before any other.
defmacro odd-count { ?x & , }+ => `reduce(\+, 0, list({ ?x \& 1 & , }+))`
print(odd-count 1, 2, 3)                ; expect: 2
