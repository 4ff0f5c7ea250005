;; What only compiled code calls, and what it leaves for the report of an error.

;; Gives the source files the numbers that the places in a compiled program use.
export: def %name-files(rest: paths) for path in drop(%file-count() - 1, paths) %add-file(path)

;; A constant vector is made first and filled afterwards, since it may hold itself.
export: defprimitive %blank-vector(kind is integer, count is integer) is anything "Vector.Filled((int)kind, count, default)"

export: def %refill-vector(v, items) for i from 0 below length(items) %set-element(v, i, %element(items, i))

;; A deep copy of a table of lists, which its program may change.
export: def %fresh-lists(data) if data is list then (for each in data collect %fresh-lists(each)) else data

;; Has the JIT compile some of a class's static methods on another thread, if one can be had. Spaces separate their names.
export: def %prepare-methods(owner, names is string)
  if %several-cores?() then attempt(fun() %start-thread(%preparer(%static-methods(owner), names)), fun(e, place) false)

defprimitive %several-cores?() is boolean "Environment.ProcessorCount > 1"
defprimitive %start-thread(work is host("Action")) "new System.Threading.Thread(work.Invoke) { IsBackground = true }.Start()"
defprimitive %static-methods(owner is host("Type")) is host("Func<string, RuntimeMethodHandle>")
  "name => owner.GetMethod(name, System.Reflection.BindingFlags.Static | System.Reflection.BindingFlags.NonPublic).MethodHandle"
defprimitive %preparer(find is host("Func<string, RuntimeMethodHandle>"), names is string) is host("Action")
  "() => { foreach (string name in names.Split(' ')) RuntimeHelpers.PrepareMethod(find(name)); }"

;; Signals that the bounds are not both integers.
export: def %refuse-bounds(low, high) low .. high

;; Whether a text can stand between double quotes with no escape.
export: defprimitive %plain-text?(text is string) is boolean
  "!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny('\"', '\\\\')"

;; A file's path for a #line directive. That has no escapes, so what would end its string or its line is written as in a URL.
export: def document-name(number)
  def ending?(n) n < 32 or member?(n, [0x22, 0x85, 0x2028, 0x2029])
  def path = %file-path(number)
  if %plain-text?(path) then path
  else join(for c in path collect if ending?(code(c)) then "%" + hexadecimal(code(c), 2) else c, "")

;;; Where functions lie in the source: see compiler/function-extents.plot.

;; For a function: from its start to that of its last call. One that a macro made for its own ends has no label.
;; For a mention: the start of the call twice, or two zeros if the function is used as a value.
export: defclass extent
  _start is integer
  _end is integer
  _label

;; A place without its width, which a PDB does not give back.
export: def start-of(place) place - span-width(place)

export: def covers?(e is extent, place) e._start <= place and place <= e._end

;; Compiled code has them as lines of text, which nothing reads until there is an error.
export: def extents-text(extents) join(for e in extents collect #"?(e._start) ?(e._end) ?(e._label or \"\")\n", "")

export: def extents-from(text is string)
  for entry in split(text, "\n") if entry ~= ""
    def words = split(entry, " ")
    def label = join(drop(2, words), " ")
    collect extent(integer(words[0]), integer(words[1]), label ~= "" and label)
