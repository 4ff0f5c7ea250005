;; Arrays: comparing, joining and slicing; and the helpers on vectors that the other modules use.

;; A list of so many elements, all the same.
export-plot: def list#(count is integer, fill is anything)
  if count < 0 then signal(index-error(#"a list cannot have ?count elements"))
  %filled-list(count, fill)

def (a is vector) = (b is vector)
  def same-from?(i) i >= length(a) or i >= length(b) or a[i] = b[i] and same-from?(i + 1)
  length(a) = length(b) and same-from?(0) and true

def mix-hash(mixed is small-integer, x)
  (mixed * 16381 + ((if x is small-integer then x else hash(x)) & 0xFFFFFFFFFFFF)) & 0xFFFFFFFFFFFF

def hash(a is vector)
  def mixed := length(a)
  for x in a mixed := mix-hash(mixed, x)
  mixed

def (a is array) + (b is array) %append(list-of(a), list-of(b))
def (a is list) + (b is list) %append(a, b)

def (v is vector)[i is big-integer] : sealed signal(bad-subscript(v, i))
def (v is list)[i is big-integer] := x : sealed signal(bad-subscript(v, i))

;; Where the slice r of s starts, and where it ends, exclusively. A bound counts from the end if it is negative.
;; A slice that ends before it starts has no element that could lie outside s.
def slice-bounds(s, size is small-integer, r is range)
  def low = r._low or 0
  def high = r._high or -1
  def start = if low < 0 then low + size else low
  def end = if high < 0 then high + size + 1 else high + 1
  if end <= start then values(0, 0)
  elseif start < 0 or start > size then signal(bad-subscript(s, low))
  elseif end > size then signal(bad-subscript(s, high))
  else values(start, end)

def (a is array)[r is range]
  def start, end = slice-bounds(a, length(a), r)
  for i from start below end collect a[i]

def (v is list or stack)[r is range]
  def start, end = slice-bounds(v, length(v), r)
  %sublist(v, start, end)

;; All but the first few elements.
export: def drop(count, v is vector) %sublist(v, count, length(v))

;; The elements of each of some sequences, as one list.
export: def flatten(sequences) %all-elements(list-of(sequences))

;; The first of each set of equal items.
export: def distinct(items) keys(dictionary(flatten(for x in items collect [x, true])...))

export: def push-new(s is stack, x) if not s.has?(x) then push(s, x)
