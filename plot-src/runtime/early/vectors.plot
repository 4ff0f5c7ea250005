;; The storage of lists, stacks and multi-valued slots.

;; A list of its arguments.
export-plot: def list(rest: items is anything) : intrinsic items

export: defprimitive %filled-list(count, fill) is list "Vector.Filled(BuiltIn.List, count.Small, fill)"
export: defprimitive %new-stack() is stack : total "new Vector(BuiltIn.Stack, [])"
export: defprimitive %push(s, x) is anything : total "Unsafe.As<Vector>(s.Ref).Push(x)"
defprimitive %stack-of(items) is stack "new Vector(BuiltIn.Stack, items.Vector.Copy())"
export: defprimitive %list-of(items) is list "Vector.List(items.Vector.Copy())"
export: defprimitive %sublist(items, start, end) is list
  "Vector.List(items.Vector.Copy(start.Bits, end.Bits - start.Bits, end.Bits - start.Bits))"
defprimitive %append(a, b) is list "a.Vector.Join(b.Vector)"

;; A stack of its arguments, with the last on top.
export-plot: def stack(rest: items is anything) %stack-of(items)
def stack() %new-stack()

;; The number of elements of a sequence.
export-plot: defprimitive length(v is vector) is small-integer : sealed, total, modest "Unsafe.As<Vector>(v.Ref).Count"

;; The element at a key. A negative subscript counts from the end, and a range gives a slice.
export-plot: defprimitive (v is list)[i is small-integer] is anything : sealed, placed, element "Vector.Get(v.Ref, i, place)"
defprimitive (v is stack)[i is small-integer] is anything : sealed, placed, element "Vector.At(v.Ref, i, place)"
defprimitive (v is slot-array)[i is small-integer] is anything : sealed "v.Vector[i].Checked(Name.Of(\"an element\"), 0)"

;; Stores an element at a key.
export-plot: defprimitive (v is list)[i is small-integer] := (x is anything) is anything : sealed, placed, element
  "Vector.Set(v.Ref, i, x, place)"
defprimitive (v is stack)[i is small-integer] := (x is anything) is anything : sealed, placed, element
  "Vector.Put(v.Ref, i, x, place)"

;; Adds x at the end of s.
export-plot: defprimitive push(s is stack, x is anything) is anything : sealed, total "Unsafe.As<Vector>(s.Ref).Push(x)"

;; The same, written s.push := x.
export-plot: def push(s is stack) := x is anything push(s, x)

;; Removes and returns the last element of s.
export-plot: defprimitive pop(s is stack) is anything : sealed, placed "Unsafe.As<Vector>(s.Ref).Pop(place)"

;; A list of the elements of s, oldest first.
export-plot: def bottom-up(s is stack) %list-of(s)

;; The state for the first element of a sequence.
export-plot: defprimitive start-iteration(v is vector) is small-integer : sealed, total, modest "0"

;; Whether a sequence at some state, or a stream, has no more elements.
export-plot: defprimitive end?(v is vector, i is small-integer) is boolean : sealed, total "i >= Unsafe.As<Vector>(v.Ref).Count"

;; The element of a sequence at some state, or the one that a stream is at.
export-plot: defprimitive next(v is list, i is small-integer) is anything : sealed, placed, element "Vector.Get(v.Ref, i, place)"
defprimitive next(v is stack, i is small-integer) is anything : sealed, placed, element "Vector.At(v.Ref, i, place)"
defprimitive next(v is slot-array, i is small-integer) is anything : sealed, placed
  "Vector.At(v.Ref, i, place) is var x && x.Ref != Tag.Unset ? x : throw FaultException.At(place, \"uninitialized\", Name.Of(\"an element\"))"

;; The state after this one; or moves a stream on.
export-plot: defprimitive advance(v is vector, i is small-integer) is small-integer : sealed, total "i + 1"

;; The key of the element at some state.
export-plot: defprimitive next-key(v is vector, i is small-integer) is small-integer : sealed, total "i"

;; Where x itself last stands in a vector, or -1.
export: defprimitive %last-index(x, v) is small-integer : total, modest "v.Vector.LastIndexOf(x)"

;; As member?, but by identity.
export: def has?(v is vector, x) %last-index(x, v) >= 0

;; The list of what a stack holds, where nothing else can reach that stack. Unless it is packed, it becomes the list
;; itself: its class number is overwritten, and its spare room is cut off.
export: defprimitive %finish-list(s) is list
  "s.Vector is { ClassId: BuiltIn.Stack } v && (Unsafe.AsRef(in v.ClassId) = BuiltIn.List) > 0 && (v.Count == v.Items.Length || (v.Items = v.Copy()) != null) ? s : Vector.List(s.Vector.Copy())"

defprimitive %stack-with-room(room) is stack "new Vector(BuiltIn.Stack, new Value[room.Small]) { Count = 0 }"
defprimitive %push-all(s, items) "s.Vector.PushAll(items.Vector)"

;; A fresh list of the elements of each of some sequences. If those are all vectors, it is made at its final size.
export: def %all-elements(sequences is list)
  def room := 0
  for s in sequences if s is vector then room := room + length(s)
  def items = %stack-with-room(room)
  for s in sequences if s is list then %push-all(items, s) else for x in s push(items, x)
  %finish-list(items)

;;; Multi-valued slots

defprimitive %new-slot-array(count) is slot-array "Vector.Filled(BuiltIn.SlotArray, count.Small, Value.Unset)"
defprimitive %raw-slot-array(count) is slot-array "Vector.Filled(BuiltIn.SlotArray, count.Small, default)" ; filled unseen
export: defprimitive %element(v, i) is anything "Unsafe.As<Vector>(v.Ref).Items[i.Bits]"
defprimitive %set-element(v, i, x) is anything "Value.Store(ref Unsafe.As<Vector>(v.Ref).Items[i.Bits], x)"

def slot-length(count)
  if count is integer and count >= 0 then count
  else signal(type-error(#"the length of a slot must be an integer from 0 up, not ?(show(count))"))

export: def %tabulate-slot(count, element)
  def cells = %raw-slot-array(slot-length(count))
  for i from 0 below length(cells) %write-element(cells, i, element(i))
  cells

export: defprimitive %read-element(cells, i is small-integer, label) is anything
  "Vector.At(cells.Ref, i, 0, false).Checked(label, 0)"
export: defprimitive %write-element(cells, i is small-integer, x) is anything "Vector.Put(cells.Ref, i, x, 0, false)"

def %read-element(cells, i is big-integer, label) signal(bad-subscript(cells, i))
def %write-element(cells, i is big-integer, x) signal(bad-subscript(cells, i))
