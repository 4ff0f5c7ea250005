defmacro optional-part [ ??seen with ?n is literal ] end => show([seen, n])
print(optional-part end, optional-part with 1 end) ; expect: [false, false][true, 1]
defmacro mixture { a ?x is literal | b ?y is literal }* end => show([x, y])
print(mixture end)                      ; expect: [[], []]
print(mixture a 1 b 2 a 3 end)          ; expect: [[1, false, 3], [false, 2, false]]
defmacro rows { ( { ?n is literal & , }* ) }+ end => show(n)
print(rows (1, 2) () (3) end)           ; expect: [[1, 2], [], [3]]
defmacro flags [ up ?u is literal | down ?d is literal ]+ end => show([u, d])
print(flags down 1 end, flags down 1 up 2 end) ; expect: [false, 1][2, 1]
defmacro first-fit
  stop => "particle"
  ?:name => "name"
  ?:expression => "expression"
print(first-fit stop, " ", first-fit go, " ", first-fit 1 + 2) ; expect: particle name expression
