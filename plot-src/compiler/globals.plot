;; Global definitions. Each has a cell in the kernel. Compiled code leaves a list of traits there, from which the
;; global is made again when a compiler first asks for it; that is all the running compiler knows about its own module.

defprimitive %cell(path is string, label is string) is anything "Cell.Of(path, label)"
defprimitive %unlisted-cell(path is string, label is string) is anything "new Cell(path, label)"
defprimitive %find-cell(path is string, label is string) is anything "Cell.Find(path, label)"
defprimitive %cells(path is string) is list "Cell.All(path)"
defprimitive %cell-path(c) is string "c.Cell.Module"
defprimitive %cell-label(c) is string "c.Cell.Spelling"
defprimitive %traits(c) is anything : total "c.Cell.Traits"
defprimitive %set-traits(c, traits) "c.Cell.Traits = traits"
defprimitive %content(c) is anything "c.Cell.Read(0)"
defprimitive %filled?(c) is boolean : total "c.Cell.Content.IsSet"
defprimitive %set-content(c, content) "c.Cell.Content = content"
defprimitive %syntax(c) is anything : total "c.Cell.Syntax"
defprimitive %set-syntax(c, syntax) is anything "c.Cell.Syntax = syntax"
defprimitive %set-supplier(c, supplier) "c.Cell.Supplier = supplier"
defprimitive %declare-class(c, label, protocol) is anything "Class.Declare(c.Cell, label, protocol.IsTrue)"

;; The kind is #value, #function, #type or #syntax. An operator that is also a function is of kind #function.
defclass global (name, _module, _cell, _kind) is definition
  name is name = name
  _module is module = _module
  _cell = _cell
  _kind := _kind
  _assignable? := false
  _typed? := false                      ; whether assignments are checked against a type
  _audience := false
  _definition := false                  ; these two are set only while its source is being compiled
  _syntax-definition := false

def assignable?(g is global) g._assignable?

def traits-of(g is global) [g._kind, g._assignable?, g._typed?, g._audience]

defprimitive %catch-up() "Cell.CatchUp()"

def global-of(home)
  %catch-up()
  def traits = %traits(home)
  if traits is global
    traits
  else
    def g = global(name(%cell-label(home)), module-at(%cell-path(home)), home, if traits then traits[0] else #value)
    if traits
      g._assignable? := traits[1]
      g._typed? := traits[2]
      g._audience := traits[3]
      %set-traits(home, g)
    g

;; One of the language's own, as the code being compiled will see it.
def language-global(n is simple-name) find(*language*, n, false) or global-of(%cell("plot", n.spelling))

def language-global?(g, n) g is global and g.name eq n and g._module._path = "plot"

;; The global that a template's name defines, which only that expansion can see; or false.
def private-global(n is name-in-context)
  def cells = n._context.private-cells
  def i = %last-index(n._inner, cells)
  i >= 0 and %traits(cells[i + 1]) and global-of(cells[i + 1])

def new-cell(m is module, label) if m eq *language*._stand-in then %unlisted-cell(m._path, label) else %cell(m._path, label)

;; The globals defined by the source being compiled.
def *new-globals* := stack()

def add-global(m is module, n is name, kind, d)
  def label = if n is simple-name then n.spelling else #"?n ?(m._private-count := m._private-count + 1)"
  def g = global(bare(n), m, new-cell(m, label), kind)
  g._definition := d
  %set-traits(g._cell, g)
  push(*new-globals*, g)
  if n is simple-name
    m._globals[n] := g
    for importer in get(m._awaited, n) or [] add-import(importer[0], importer[1], g)
  else
    push(n._context.private-cells, n._inner)
    push(n._context.private-cells, g._cell)
  g

;; Holds the type that a typed, assignable global is checked against.
def type-holder(g is global)
  def n = name(%cell-label(g._cell) + " type")
  own-global(g._module, n) or add-global(g._module, n, #value, false)

def defined-here(m is module, n is name) if n is simple-name then own-global(m, n) else private-global(n)

def fail-as-duplicate(n, place, earlier)
  def notes = if earlier is compound-expression and earlier._place ~= 0 then [#"the other is at ?(place-text(earlier._place))"]
              else []
  fail-at(place, #"`?n` is defined twice in the same scope", notes...)

;; Whether a second definition of a name replaces the first, as it does in the REPL.
def *redefining?* := false

def define-global(m is module, n is name, kind, d)
  def earlier = defined-here(m, n)
  if qualified?(n) then fail-at(d._place, #"`?n` would define a name in another module")
  if not earlier
    check-unused-as-syntax(m, n, m._first-use)
    add-global(m, n, kind, d)
  elseif earlier._definition eq d then earlier
  elseif *redefining?* then redefine(earlier, kind, d)
  else fail-as-duplicate(n, d._place, earlier._definition)

def redefine(g is global, kind, d)
  %set-syntax(g._cell, false)
  if kind ~eq #value then %set-content(g._cell, %unset())
  g._kind := kind
  g._definition := d
  push(*new-globals*, g)
  g

;; The function that a method definition extends, which is new unless the name already means one.
def function-global(m is module, n is name, d)
  def meant = find(m, n, false)
  def open? = meant is global and (meant._module eq m or meant._module._path ~= "plot" or meant._audience)
  def syntax = open? and meant._kind eq #syntax and meant._syntax-definition
  if syntax is syntax-definition and syntax.role eq #operator then meant._kind := #function
  def holder = not meant and qualified?(n) and qualifier(m, n)
  if open? and meant._kind eq #function then meant
  elseif holder and holder ~eq *language* then define-global(holder, unqualified(n), #function, d)
  else define-global(m, n, #function, d)

;;; Entering a top-level definition in its module

def add-definition(m is module, n is name, d is definition) declare(d, m._stand-in or m, unplain(n))

def declare(d is definition, m, n)
  def g = define-global(m, n, #value, d)
  g._assignable? := assignable?(d)
  g._typed? := assignable?(d) and not unrestricted?(declared-type(d, n))

def declared-type(d is variable-definition, n) d.type-expression
def declared-type(d is multiple-definition, n) d.type[position(n, defined-names(d))]

def unrestricted?(type-specifier) type-specifier eq standard(#$anything)

def declare(d is constant-definition, m, n)
  def syntax? = d.value is macro or operator
  define-global(m, n, if syntax? then #syntax else #value, d)._syntax-definition := syntax? and d

def declare(d is method-definition or function-definition, m, n) function-global(m, n, d)

def declare(d is syntax-definition, m, n)
  def earlier = defined-here(m, n)
  def joins? = earlier and earlier._kind eq #function and d.role ~eq #macro and (not earlier._syntax-definition or *redefining?*)
  def g = if joins? then earlier else define-global(m, n, if d.role eq #function then #function else #syntax, d)
  d.written-at.home-scope := false
  g._syntax-definition := d

;; A class that hides an imported class hides its constructor too.
def declare(d is type-definition, m, n)
  def label = d.described-by.name
  if n is simple-name and m._path ~= "plot" and imported-global(m, n) and not d.described-by.protocol?
    push-new(m._shadows, label)
  def g = define-global(m, n, #type, d)
  d.described-by.defined-by := g
  %declare-class(g._cell, label, d.described-by.protocol?)

def declare-all(e, m is module)
  for d in definitions-in([e])
    for n in defined-names(d)
      with *place* = d._place declare(d, m._stand-in or m, n)
  if not empty?(*template-exports*) then settle-template-exports()

;; The outline of the class or protocol that a scope's entry is known to hold, or false.
def outline-in(entry)
  if entry is type-definition then entry.described-by
  elseif not (entry is global) or assignable?(entry) then false
  elseif entry._definition is type-definition then entry._definition.described-by
  elseif entry._definition is variable-definition and entry._definition.value-expression is name
    def aliased = find(entry._module, entry._definition.value-expression, false)
    aliased ~eq entry and aliased is global and aliased._kind eq #type and outline-in(aliased)
  else
    def content = not entry._definition and %filled?(entry._cell) and %content(entry._cell)
    def o = (content is class or protocol) and outline-of(content)
    if o and entry._kind eq #type then o.defined-by := entry
    o
