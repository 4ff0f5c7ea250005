;; The classes whose instances the kernel stores in its own way, and what every object can do.
;;
;; A name that starts with % is a primitive or is called only by macro expansions; it trusts its arguments.
;; Besides sealed, the language's own primitives may be marked:
;;   boxed   integers and strings reach the C# as values, where they would be long and string
;;   total   it cannot fail, so a call need not record where it is
;;   placed  it reports its own faults at the C# variable place, so a call need not record where it is
;;   calls   it calls PLOT, so it may return several values or a tail call
;;   modest  its result lies between -1 and 2^31 - 1
;;   element it reads or writes an element of a list or stack, and does no more

;; The class of every object.
export-plot: defclass anything : abstract, intrinsic

;; What for can step through. A state stands for a position.
export-plot: defprotocol sequence
  start-iteration(s is sequence)
  end?(s is sequence, state)
  next(s is sequence, state)
  advance(s is sequence, state)

;; A sequence with a key for each element.
export-plot: defprotocol keyed-sequence is sequence
  next-key(s is keyed-sequence, state)

;; A finite sequence that stores its elements.
export-plot: defprotocol collection is sequence

;; A collection whose keys count from 0.
export-plot: defprotocol array is collection, keyed-sequence

;; The class of true and false.
export-plot: defclass boolean : abstract, intrinsic

;; The class of true alone.
export-plot: defclass true is boolean : abstract, intrinsic

;; The class of false alone.
export-plot: defclass false is boolean : abstract, intrinsic

;; A rational or a float.
export-plot: defclass number : abstract

;; An exact number: an integer or a ratio.
export-plot: defclass rational is number : abstract

;; An exact fraction in lowest terms, whose denominator is above 1.
export-plot: defclass ratio constructor: %ratio is rational : intrinsic
  numerator is integer
  denominator is integer

;; An IEEE 754 binary64 number.
export-plot: defclass float is number : abstract, intrinsic

;; To a program, both representations of an integer are direct instances of $integer.
export-plot: defclass integer is rational : abstract, intrinsic
export: defclass small-integer is integer : abstract, intrinsic
defclass big-integer is integer : abstract, intrinsic

;; A Unicode scalar value.
export-plot: defclass character : abstract, intrinsic

;; An unchangeable sequence of characters.
export-plot: defclass string is keyed-sequence : abstract, intrinsic

;; An identifier, as data.
export-plot: defclass name : abstract

;; A name with no macro's context. There is one for each spelling.
export-plot: defclass simple-name is name : abstract, intrinsic

;; A token that ends in a colon.
export-plot: defclass keyword : abstract, intrinsic

;; The three kinds of vector share their storage. A slot-array holds the values of a multi-valued slot.
export: defclass vector is array : abstract, intrinsic

;; An array of fixed length, whose elements can be assigned.
export-plot: defclass list is vector : abstract, intrinsic

;; An array that grows and shrinks at its end.
export-plot: defclass stack is vector : abstract, intrinsic
export: defclass slot-array is vector : abstract, intrinsic

;; Anything that can be called.
export-plot: defclass function : abstract, intrinsic

;; A function's code for some types of arguments.
export-plot: defclass method : abstract, intrinsic

;; A class, a protocol, a range or a union.
export-plot: defclass type : abstract

;; A type with slots and one superclass.
export-plot: defclass class is type : abstract, intrinsic

;; A type that classes join by promising some methods.
export-plot: defclass protocol is type : abstract, intrinsic
export: defclass cell : abstract, intrinsic
export: defclass host-object : abstract, intrinsic

export: defprimitive %same?(a, b) is boolean : total "a.Same(b)"

;; What tests return when they have nothing more to tell.
export-plot: def true = %same?(0, 0)

;; The only value that fails a test.
export-plot: def false = %same?(0, 1)

;; Whether a and b are one object, or equal characters, or equal numbers of one class.
export-plot: def (a is anything) eq (b is anything) : intrinsic %same?(a, b)

;; The negation of eq.
export-plot: def (a is anything) ~eq (b is anything) : intrinsic not a eq b

;; True only of false.
export-plot: def \not(x is anything) : intrinsic if x then false else true

;; Numbers are equal by exact value, strings and collections by contents, and other objects if they are eq.
export-plot: def (a is anything) = (b is anything) a eq b

;; The negation of =.
export-plot: def (a is anything) ~= (b is anything) not a = b

;; Whether a comes after b.
export-plot: def (a is anything) > (b is anything) b < a

;; Whether a does not come after b.
export-plot: def (a is anything) <= (b is anything) not b < a

;; Whether a does not come before b.
export-plot: def (a is anything) >= (b is anything) not a < b

;; An integer that is the same for any two objects that are =.
export-plot: defprimitive hash(x is anything) is small-integer
  "System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(x.Ref) ^ x.Bits"

defprimitive %values(items) is anything : calls "Calls.Values(items.Vector.Items)"

;; Returns each of its arguments.
export-plot: def values(rest: items is anything) : intrinsic %values(items)

export: def %multiple(rest: items) : intrinsic %values(items)

export: def %list(rest: items) : intrinsic items

export: defprimitive %apply(f, arguments) is anything : calls "f.Function.Apply(arguments.Vector.Copy())"
defprimitive %apply-to-fresh(f, arguments) is anything : calls "f.Function.Apply(arguments.Vector.Items)"

;; Calls f with the elements of each of some sequences.
export: def %spread(f, sequences is list) %apply-to-fresh(f, %all-elements(sequences))

;; What an optional parameter holds when no argument came, or a slot before it has a value.
export: defprimitive %unset() is anything : total "Value.Unset"
export: defprimitive %set?(x) is boolean : total, intrinsic "x.IsSet"
defprimitive %checked(x, label) is anything "x.Checked(label, 0)"

export: defprimitive %allocate(c, slots) is anything : intrinsic "Instance.Make(c.Class.Id, slots.Bits)"
export: defprimitive %slot(x, i) is anything : total "Instance.Read(x, i.Bits)"
export: defprimitive %read-slot(x, i, label) is anything : intrinsic "Instance.Read(x, i.Bits).Checked(label, 0)"
export: defprimitive %write-slot(x, i, label, v) is anything : total, intrinsic "Instance.Slot(x, i.Bits) = v"
