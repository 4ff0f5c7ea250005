;; What can be done with any sequence, through the four functions of its protocol.

def length(s is sequence)
  def count := 0
  for x in s count := count + 1
  count

;; Whether s has no elements.
export: def empty?(s is sequence) end?(s, start-iteration(s))
defprimitive empty?(v is vector) is boolean : sealed, total "v.Vector.Count == 0"

;; The first element; an index-error if there is none.
export: def first(s is sequence)
  def state = start-iteration(s)
  if end?(s, state) then signal(bad-subscript(s, 0)) else next(s, state)

;; The last element; an index-error if there is none.
export: def last(s is sequence)
  def latest := first(s)
  for x in s latest := x
  latest

def last(v is vector) v[-1]

;; The subscript of the first element that is = to x, or false.
export: def position(x is anything, s is sequence)
  block exit: return
    for element in s, i from 0 if element = x then return(i)

;; Whether some element is = to x.
export: def member?(x is anything, s is sequence) position(x, s) and true

def list-of(s is sequence) for x in s collect x
def list-of(v is list) %list-of(v)
def list-of(v is stack) %list-of(v)

;; The results of f on each element; with several sequences, on their elements in step until one ends.
export: def map(f is function, s is sequence) for x in s collect f(x)

def map(f is function, items is list)
  def results = %filled-list(length(items), 0)
  for i from 0 below length(items) results[i] := f(items[i])
  results

def map(f is function, s is sequence, t is sequence) for x in s, y in t collect f(x, y)

def map(f is function, s is sequence, rest: others is sequence)
  def streams = map(stream, [s, others...])
  for _ from 0, while not any?(end?, streams)
    collect f(map(next, streams)...)
    for each in streams advance(each)

;; A list of the elements that pass a test.
export: def filter(keep? is function, s is sequence) for x in s if keep?(x) then collect x

;; Folds from the left.
export: def reduce(f is function, start is anything, s is sequence)
  def so-far := start
  for x in s so-far := f(so-far, x)
  so-far

;; The same, for methods whose result the optimizer counts on: no program can extend this one.
def fold(f, start, s)
  def so-far := start
  for x in s so-far := f(so-far, x)
  so-far

;; The first result of f that is not false.
export: def any?(f is function, s is sequence)
  block exit: return
    for x in s
      def answer = f(x)
      if answer then return(answer)

;; Whether f is true of each element. It stops at the first that fails.
export: def every?(f is function, s is sequence)
  block exit: return
    for x in s if not f(x) then return(false)
    true

;; The first element that passes the test, or false.
def find-first(passes? is function, s is sequence) any?(fun(x) passes?(x) and x, s)

;; A list of the elements, last first; of a string, a string.
export: def reverse(s is sequence)
  def items = list-of(s)
  for i = 0 then i + 1, j = length(items) - 1 then j - 1, while i < j
    def earlier = items[i]
    items[i] := items[j]
    items[j] := earlier
  items

;; The texts of the elements, with the separator between them.
export: def join(s is sequence, separator is anything) %join(texts-of(list-of(s)), string(separator))

;; A list of the elements in order. Equal ones keep their places.
export: def sort(s is sequence, optional: less is function or false)
  def items = list-of(s)
  merge-sort(%list-of(items), items, 0, length(items), less)
  items

;; Sorts a stretch of source into target. Both start with the same elements there, and swap roles at each level.
def merge-sort(source is list, target is list, start is small-integer, end is small-integer, less)
  if end - start > 1
    def middle = (start + end) >> 1
    merge-sort(target, source, start, middle, less)
    merge-sort(target, source, middle, end, less)
    def left := start
    def right := middle
    for i from start below end
      if left = middle or right < end and (if less then less(source[right], source[left]) else source[right] < source[left])
        target[i] := source[right]
        right := right + 1
      else
        target[i] := source[left]
        left := left + 1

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
def (a is range) = (b is range) a._low = b._low and a._high = b._high
def hash(r is range) hash([r._low, r._high])

;;; Repetitions

defclass repetition is sequence
  element

;; The sequence that repeats x without end.
export: def sequence(x is anything) repetition(x)

def start-iteration(r is repetition) 0
def end?(r is repetition, state) false
def next(r is repetition, state) r.element
def advance(r is repetition, state) state

;;; Streams

;; A source of elements that keeps its own position.
export: defprotocol stream
  end?(s is stream)
  next(s is stream)
  advance(s is stream)

defclass sequence-stream (source) is stream
  source = source
  cursor := start-iteration(source)

;; A stream of the elements of s.
export: def stream(s is sequence) sequence-stream(s)

;; The entry of a dictionary that a stream has moved to may be removed before anyone asks for it.
def live-cursor(s is sequence-stream) if %class-of(s.source) eq $dictionary then live-state(s.source, s.cursor) else s.cursor

def end?(s is sequence-stream) end?(s.source, live-cursor(s))
def next(s is sequence-stream) next(s.source, s.cursor := live-cursor(s))

def advance(s is sequence-stream)
  s.cursor := advance(s.source, s.cursor)
  s
