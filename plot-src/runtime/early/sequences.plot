;; What can be done with any sequence, through the four functions of its protocol.

def length(s is sequence)
  def count := 0
  for x in s count := count + 1
  count

;; Whether s has no elements.
export-plot: def empty?(s is sequence) end?(s, start-iteration(s))
defprimitive empty?(v is vector) is boolean : sealed, total "v.Vector.Count == 0"

;; The first element; an index-error if there is none.
export-plot: def first(s is sequence)
  def state = start-iteration(s)
  if end?(s, state) then signal(bad-subscript(s, 0)) else next(s, state)

;; The last element; an index-error if there is none.
export-plot: def last(s is sequence)
  def latest := first(s)
  for x in s latest := x
  latest

def last(v is vector) v[-1]

;; The subscript of the first element that is = to x, or false.
export-plot: def position(x is anything, s is sequence)
  block exit: return
    for element in s, i from 0 if element = x then return(i)

;; Whether some element is = to x.
export-plot: def member?(x is anything, s is sequence) position(x, s) and true

export: def list-of(s is sequence) for x in s collect x
def list-of(v is list) %list-of(v)
def list-of(v is stack) %list-of(v)

;; The results of f on each element; with several sequences, on their elements in step until one ends.
export-plot: def map(f is function, s is sequence) for x in s collect f(x)

def map(f is function, items is list)
  def results = %filled-list(length(items), 0)
  for i from 0 below length(items) results[i] := f(items[i])
  results

def map(f is function, s is sequence, t is sequence) for x in s, y in t collect f(x, y)

;; A list of the elements that pass a test.
export-plot: def filter(keep? is function, s is sequence) for x in s if keep?(x) then collect x

;; Folds from the left.
export-plot: def reduce(f is function, start is anything, s is sequence)
  def so-far := start
  for x in s so-far := f(so-far, x)
  so-far

;; The same, for methods whose result the optimizer counts on: no program can extend this one.
def fold(f, start, s)
  def so-far := start
  for x in s so-far := f(so-far, x)
  so-far

;; The first result of f that is not false.
export-plot: def any?(f is function, s is sequence)
  block exit: return
    for x in s
      def answer = f(x)
      if answer then return(answer)

;; Whether f is true of each element. It stops at the first that fails.
export-plot: def every?(f is function, s is sequence)
  block exit: return
    for x in s if not f(x) then return(false)
    true

;; The first element that passes the test, or false.
export: def find-first(passes? is function, s is sequence) any?(fun(x) passes?(x) and x, s)

;; A list of the elements, last first; of a string, a string.
export-plot: def reverse(s is sequence)
  def items = list-of(s)
  for i = 0 then i + 1, j = length(items) - 1 then j - 1, while i < j
    def earlier = items[i]
    items[i] := items[j]
    items[j] := earlier
  items

;; The texts of the elements, with the separator between them.
export-plot: def join(s is sequence, separator is anything) %join(texts-of(list-of(s)), string(separator))

;;; Ranges

defprimitive start-iteration(r is range) is integer : sealed, boxed
  "Instance.Slot(r, 0).IsTrue ? Instance.Slot(r, 0) : throw new FaultException(\"endless\", r)"
defprimitive end?(r is range, i is small-integer) is boolean : sealed, total
  "Instance.Slot(r, 1) is var high && high.IsSmall ? i > high.Bits : high.IsTrue && high.Big.Sign < 0"
defprimitive end?(r is range, i is integer) is boolean : sealed, boxed, total
  "Instance.Slot(r, 1) is var high && high.IsTrue && i.Big > high.Big"
defprimitive next(r is range, i is small-integer) is small-integer : sealed, total "i"
defprimitive next(r is range, i is integer) is integer : sealed, boxed, total "i"
defprimitive advance(r is range, i is small-integer) is integer : sealed, boxed, total "Integers.Add(i, 1)"
defprimitive advance(r is range, i is integer) is integer : sealed, boxed, total "Value.OfBig(i.Big + 1)"

def length(r is range)
  if r._low and r._high then max(r._high - r._low + 1, 0) else signal(type-error(#"?r has no end"))

def member?(x is integer, r is range) \is(x, r)

;;; Streams

;; A source of elements that keeps its own position.
export-plot: defprotocol stream
  end?(s is stream)
  next(s is stream)
  advance(s is stream)
