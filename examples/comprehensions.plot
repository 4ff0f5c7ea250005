;; Comprehensions in braces, which PLOT itself leaves free. Each qualifier is parsed into a function that wraps the code
;; inside it, so one reduction nests them all, and a new kind of qualifier is one more line.

defparser qualifier
  if ?test => fun(inside) `if ?test then ?inside`
  let ?n is name = ?value => fun(inside)
    `block
       def ?n = ?value
       ?inside`
  for ?n is name in ?source => fun(inside) `for ?n in ?source do ?inside`

def nested(qualifiers, innermost) reduce(fun(inside, wrap) wrap(inside), innermost, reverse(qualifiers))

;; { x for ... } is a list, and { k => v for ... } a dictionary.
defmacro \{ ?item [ => ?entry ] { ^^ ?qualifiers is qualifier }+ \} =>
  def start = if entry then `dictionary()` else `stack()`
  def loops = nested(qualifiers, if entry then `results[?item] := ?entry` else `push(results, ?item)`)
  def finish = if entry then `results` else `bottom-up(results)`
  `block
     def results = ?start
     ?loops
     ?finish`

print({ n * n for n in 1 .. 5 })        ; expect: [1, 4, 9, 16, 25]

def triples(limit)
  { [a, b, c]
    for a in 1 .. limit
    for b in a .. limit
    let c = round(sqrt(a * a + b * b))
    if c <= limit and a * a + b * b = c * c }

print(triples(13))                      ; expect: [[3, 4, 5], [5, 12, 13], [6, 8, 10]]

;; The macro's own `results` does not capture this one.
def results = split("a fair trial", " ")
print({ word => length(word) for word in results }) ; expect: ["a" => 1, "fair" => 4, "trial" => 5]

def permutations(items)
  if empty?(items) then [[]]
  else { [x, others...] for x in items for others in permutations({ y for y in items if y ~= x }) }

print({ join(p, "") for p in permutations("abc") }) ; expect: ["abc", "acb", "bac", "bca", "cab", "cba"]
