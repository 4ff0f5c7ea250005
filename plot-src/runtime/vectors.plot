;; The storage of lists, stacks and multi-valued slots.

;; A list of its arguments.
export: def list(rest: items is anything) : intrinsic items

defprimitive %filled-list(count, fill) is list "Vector.Filled(BuiltIn.List, count.Small, fill)"
defprimitive %new-stack() is stack : total "new Vector(BuiltIn.Stack, [])"
defprimitive %push(s, x) is anything : total "Unsafe.As<Vector>(s.Ref).Push(x)"
defprimitive %stack-of(items) is stack "new Vector(BuiltIn.Stack, items.Vector.Copy())"
defprimitive %list-of(items) is list "Vector.List(items.Vector.Copy())"
defprimitive %sublist(items, start, end) is list
  "Vector.List(items.Vector.Copy(start.Bits, end.Bits - start.Bits, end.Bits - start.Bits))"
defprimitive %append(a, b) is list "a.Vector.Join(b.Vector)"

;; A stack of its arguments, with the last on top.
export: def stack(rest: items is anything) %stack-of(items)
def stack() %new-stack()

;; The number of elements of a sequence.
export: defprimitive length(v is vector) is small-integer : sealed, total, modest "Unsafe.As<Vector>(v.Ref).Count"

;; The element at a key. A negative subscript counts from the end, and a range gives a slice.
export: defprimitive (v is list)[i is small-integer] is anything : sealed, placed, element "Vector.Get(v.Ref, i, place)"
defprimitive (v is stack)[i is small-integer] is anything : sealed, placed, element "Vector.At(v.Ref, i, place)"
defprimitive (v is slot-array)[i is small-integer] is anything : sealed "v.Vector[i].Checked(Name.Of(\"an element\"), 0)"

;; Stores an element at a key.
export: defprimitive (v is list)[i is small-integer] := (x is anything) is anything : sealed, placed, element
  "Vector.Set(v.Ref, i, x, place)"
defprimitive (v is stack)[i is small-integer] := (x is anything) is anything : sealed, placed, element
  "Vector.Put(v.Ref, i, x, place)"

;; Adds x at the end of s.
export: defprimitive push(s is stack, x is anything) is anything : sealed, total "Unsafe.As<Vector>(s.Ref).Push(x)"

;; The same, written s.push := x.
export: def push(s is stack) := x is anything push(s, x)

;; Removes and returns the last element of s.
export: defprimitive pop(s is stack) is anything : sealed "s.Vector.Pop()"

;; A list of the elements of s, oldest first.
export: def bottom-up(s is stack) %list-of(s)

;; The state for the first element of a sequence.
export: defprimitive start-iteration(v is vector) is small-integer : sealed, total, modest "0"

;; Whether a sequence at some state, or a stream, has no more elements.
export: defprimitive end?(v is vector, i is small-integer) is boolean : sealed, total "i >= Unsafe.As<Vector>(v.Ref).Count"

;; The element of a sequence at some state, or the one that a stream is at.
export: defprimitive next(v is list, i is small-integer) is anything : sealed, placed, element "Vector.Get(v.Ref, i, place)"
defprimitive next(v is stack, i is small-integer) is anything : sealed, placed, element "Vector.At(v.Ref, i, place)"
defprimitive next(v is slot-array, i is small-integer) is anything : sealed, placed
  "Vector.At(v.Ref, i, place) is var x && x.Ref != Tag.Unset ? x : throw FaultException.At(place, \"uninitialized\", Name.Of(\"an element\"))"

;; The state after this one; or moves a stream on.
export: defprimitive advance(v is vector, i is small-integer) is small-integer : sealed, total "i + 1"

;; The key of the element at some state.
export: defprimitive next-key(v is vector, i is small-integer) is small-integer : sealed, total "i"

;; Where x itself last stands in a vector, or -1.
defprimitive %last-index(x, v) is small-integer : total, modest "v.Vector.LastIndexOf(x)"

def has?(v is vector, x) %last-index(x, v) >= 0

;;; Multi-valued slots

defprimitive %new-slot-array(count) is slot-array "Vector.Filled(BuiltIn.SlotArray, count.Small, Value.Unset)"
defprimitive %element(v, i) is anything "Unsafe.As<Vector>(v.Ref).Items[i.Bits]"
defprimitive %set-element(v, i, x) is anything "Value.Store(ref Unsafe.As<Vector>(v.Ref).Items[i.Bits], x)"

def slot-length(count)
  if count is integer and count >= 0 then count
  else signal(type-error(#"the length of a slot must be an integer from 0 up, not ?(show(count))"))

def %blank-slot(count) %new-slot-array(slot-length(count))

def %tabulate-slot(count, element)
  def cells = %new-slot-array(slot-length(count))
  for i from 0 below length(cells) %write-element(cells, i, element(i))
  cells

;; Checked is a function that returns its argument, after making sure of its type.
def %fill-slot(count, source, checked, label)
  def cells = %new-slot-array(slot-length(count))
  def state := start-iteration(%check(source, $sequence))
  for i from 0 below length(cells)
    if i > 0 then state := advance(source, state)
    if end?(source, state) then signal(index-error(#"the slot ?label has ?count values, but only ?i were given"))
    %write-element(cells, i, checked(next(source, state)))
  cells

defprimitive %read-element(cells, i is small-integer, label) is anything "Vector.At(cells.Ref, i, 0, false).Checked(label, 0)"
defprimitive %write-element(cells, i is small-integer, x) is anything "Vector.Put(cells.Ref, i, x, 0, false)"

def %read-element(cells, i is big-integer, label) signal(bad-subscript(cells, i))
def %write-element(cells, i is big-integer, x) signal(bad-subscript(cells, i))
