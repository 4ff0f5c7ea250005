;; A stream sees what is stored in its sequence after it was made.
def numbers = for i from 1 to 2 collect i
def input = stream(numbers)
numbers[1] := 2.5
print(next(input) + 1, " ", next(advance(input)) + 1, " ", end?(advance(input))) ; expect: 2 3.5 true

def letters = stream("a\u{1F600}")
print(code(next(advance(letters))), " ", try next(advance(letters)) on e is index-error "end") ; expect: 128512 end

;; Over a program's own sequence, it passes on all the values of next.
defclass pairs is sequence
def start-iteration(s is pairs) 0
def end?(s is pairs, i) false
def next(s is pairs, i) values(i, #more)
def advance(s is pairs, i) i + 1

def one, other = next(stream(pairs()))
print(one, " ", other)                  ; expect: 0 more
