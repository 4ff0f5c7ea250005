;; Lists without end. An operator delays its right operand, a class remembers the result,
;; and four methods make the whole thing a sequence that `for` and `map` accept.

defclass lazy-list (item, producer) is sequence
  head = item
  _producer := producer
  _tail := false

;; Computes the rest of the list the first time it is asked for.
def tail(s is lazy-list)
  def produce = s._producer
  if produce
    s._tail := produce()
    s._producer := false
  s._tail

;; A function could not do this: its arguments would already have been evaluated.
defoperator ::
  precedence: 20
  associativity: right
  infix-macro: ?later => `lazy-list(?lhs, fun() ?later)`

;; The state of an iteration is the part of the list still to come.
def start-iteration(s is lazy-list) s
def end?(s is lazy-list, remaining) false
def next(s is lazy-list, remaining) remaining.head
def advance(s is lazy-list, remaining) remaining.tail

def take(n, s)
  for k from 1 to n, item in s
    collect item

def string(s is lazy-list) join(take(8, s), ", ") + ", ..."

;;; Making one list from others

def iterate(f, start) start :: iterate(f, f(start))

def combine(f, rest: lists)
  f(map(head, lists)...) :: combine(f, map(tail, lists)...)

def keep(wanted?, s)
  if wanted?(s.head)
    s.head :: keep(wanted?, s.tail)
  else
    keep(wanted?, s.tail)

;; Merges two rising lists, dropping duplicates.
def merge(a, b)
  if a.head < b.head
    a.head :: merge(a.tail, b)
  elseif b.head < a.head
    b.head :: merge(a, b.tail)
  else
    a.head :: merge(a.tail, b.tail)

def (k is number) * (s is lazy-list) combine(k * _, s)
def (a is lazy-list) + (b is lazy-list) combine(\+, a, b)

;;; Lists defined in terms of themselves

def naturals = iterate(_ + 1, 1)
print(combine(\*, naturals, naturals))  ; expect: 1, 4, 9, 16, 25, 36, 49, 64, ...

def fibonacci = 0 :: 1 :: fibonacci + fibonacci.tail
print(fibonacci)                        ; expect: 0, 1, 1, 2, 3, 5, 8, 13, ...
print(last(take(101, fibonacci)))       ; expect: 354224848179261915075

;; The numbers with no prime factor above five.
def regular = 1 :: merge(2 * regular, merge(3 * regular, 5 * regular))
print(regular)                          ; expect: 1, 2, 3, 4, 5, 6, 8, 9, ...
print(last(take(1000, regular)))        ; expect: 51200000

;; Testing a number needs only the primes that have been found already.
def primes = 2 :: keep(prime?, iterate(_ + 2, 3))

def prime?(n)
  block exit: answer
    for p in primes, while p * p <= n
      if n mod p = 0 then answer(false)
    true

print(primes)                           ; expect: 2, 3, 5, 7, 11, 13, 17, 19, ...
print(last(take(500, primes)))          ; expect: 3571

;; The partial sums of the series for e, as exact fractions.
def terms = 1 :: combine(\/, terms, naturals)
def sums = 1 :: sums + terms.tail
print(take(6, sums))                    ; expect: [1, 2, 5/2, 8/3, 65/24, 163/60]
