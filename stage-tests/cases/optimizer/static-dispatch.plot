;; Key parameters, ranges and views choose the same methods when the choice is made at compile time.
def size(n is 0 .. 9) #digit
def size(n is integer-above(9)) #large
def size(n is integer-below(0)) #negative
def size(n) #other
print(map(size, [0, 9, 10, -1, 1 << 70, - (1 << 70), 2.0]), size(5), size(1 << 62))

def scaled(x, key: by is integer = 2, plus = 0) x * by + plus
print(scaled(3), " ", scaled(3, plus: 0.5), " ", scaled(3, by: 4, by: 5))
print(try scaled(3, by: 0.5) on e is no-method-error "by must be whole")
print(try scaled(3, times: 2) on e is no-method-error "no such key")

defclass animal
defclass dog is animal
def noise(a is animal, times is integer) times
def noise(a is animal, times) "how often?"
def noise(d is dog, times) [noise(d as animal, times)]
def noise(d is dog, times is integer) [noise(d as animal, times), #woof]
print(noise(dog(), 2), noise(dog(), "two"))
print(try noise(animal() as dog, 1) on e is type-error "not a dog")

; expect: [#digit, #digit, #large, #negative, #large, #negative, #other]digitlarge
; expect: 6 6.5 12
; expect: by must be whole
; expect: no such key
; expect: [2, #woof]["how often?"]
; expect: not a dog
