;; A repeat steps through a range as it does through a list.
defmacro defranks { ?who is name & , }+ =>
  def places = 1 .. length(who)
  `do
     { def ?who = ?places & ^ }+`
defranks gold, silver, bronze
print(gold, " ", silver, " ", bronze)   ; expect: 1 2 3

defmacro squares-to ?n is literal =>
  def ks = 1 .. n
  `list({ ?ks * ?ks & , }*)`
print(squares-to 4)                     ; expect: [1, 4, 9, 16]
print(squares-to 0)                     ; expect: []

;; The shortest decides, so a range beside a list need have no end. Repeats nest.
defmacro numbered { ?x & , }+ =>
  def ks = $integer-above(9)
  `list({ [?ks, ?x] & , }+)`
defmacro triangle =>
  def rows = [1 .. 1, -1 .. 0]
  `list({ list({ ?rows & , }*) & , }*)`
print((numbered #a, #b), triangle)      ; expect: [[10, #a], [11, #b]][[1], [-1, 0]]
