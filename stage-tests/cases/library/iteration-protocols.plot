def s = "ab"
def state = start-iteration(s)
print(next(s, state), next(s, advance(s, state)), " ", end?(s, advance(s, advance(s, state)))) ; expect: ab true
defclass alphabet is keyed-sequence
  size
def start-iteration(a is alphabet) 0
def end?(a is alphabet, k) k = a.size
def next(a is alphabet, k) k + 1
def next-key(a is alphabet, k) character(97 + k)
def advance(a is alphabet, k) k + 1
print(for k => v in alphabet(2) collect [k, v]) ; expect: [['a', 1], ['b', 2]]
print(alphabet(3).length, last(alphabet(3)), reverse(alphabet(3))) ; expect: 33[3, 2, 1]
def source = stream(1 .. 2)
print(source is stream, " ", next(source), next(source)) ; expect: true 11
advance(source)
print(next(source), " ", end?(source))  ; expect: 2 false
advance(source)
print(end?(source))                     ; expect: true
