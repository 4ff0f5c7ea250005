;; What is known at compile time. Classes, methods and protocol additions wait here until some macro of the program is
;; about to run; a fixed value is evaluated only if that macro reads it. A program without macros pays nothing.

;; Top-level expressions that a macro may depend on, each with its module.
def *waiting* := stack()

def evaluate-early(e, s)
  with *lenient* = *lenient* or #compile-time, *place* = *place*, *primitives* = stack()
    evaluate(resolve(e, s))

def note-known(e, m is module) false

def note-known(e is collation, m is module) if not e is scopation then for part in e.body note-known(part, m)

def note-known(e is method-definition or function-definition or type-definition, m is module) push(*waiting*, [e, m])

def note-known(e is invocation, m is module)
  if e.function is name and language-global?(find(m, e.function, false), #add-protocol) then push(*waiting*, [e, m])

def note-known(e is variable-definition or multiple-definition or constant-definition, m is module)
  if not assignable?(e)
    for n in defined-names(e) %set-supplier(find(m, n, false)._cell, fun() evaluate-early(e, m))

;; Whatever fails goes on waiting: it may name a class that comes later, and a real fault shows when the program runs.
def catch-up()
  def due = *waiting*
  if not empty?(due)
    *waiting* := stack()
    for entry in due attempt(fun() evaluate-early(entry[0], entry[1]), fun(e, place) push(*waiting*, entry))

;; Whether any of the program's own code has run on behalf of the parser, and whether it added a definition, a method or a
;; protocol.
def *ran-own-code?* := false
def *own-code-defined?* := false

def count-of-additions() length(*new-globals*) + (if *undo* then length(*undo*) else 0)

;; Runs some of the program's own code on behalf of the parser.
def at-compile-time(f)
  catch-up()
  def before = count-of-additions()
  *ran-own-code?* := true
  def result = blaming-expansion(f)
  if count-of-additions() > before then *own-code-defined?* := true
  result

def blaming-expansion(f)
  def current = *expansion*
  def place = *place*
  if not current
    f()
  else
    attempt(f, fun(e, raised-at)
      if e is compile-error then signal-at(e, raised-at)
      def notes = stack(notes-on(e)...)
      if e is uninitialized-error
        push(notes, "a macro can use only the methods, classes and fixed values that are defined above its call")
      push(notes, #"while expanding `?(current.macro-name)`" + (if raised-at = 0 then "" else ", at " + place-text(raised-at)))
      fail-at(place, string(e.message), notes...))

def known-value(d) false
def known-value(d is constant-definition) d.value

def known-value(d is syntax-definition)
  d.evaluated or (d.evaluated := evaluate-early(d.value-expression, home-of(d.written-at)))

def known-value(g is global)
  if g._module ~eq *language* then catch-up()
  if g._kind eq #syntax then global-syntax(g) else %content(g._cell)

def global-syntax(g is global)
  %syntax(g._cell) or g._syntax-definition and %set-syntax(g._cell, known-value(g._syntax-definition))

defprimitive %keep-for-later(c) "c.Cell.Promised = c.Cell.Content.Ref as Generic"

;; Leaves a global as the running program expects to find it. A macro may have made a constant of its function, so the
;; program's methods will go into that same one.
def forget-compile-time(g is global)
  g._definition := g._syntax-definition := false
  %set-supplier(g._cell, false)
  if g._kind eq #function then %keep-for-later(g._cell)
  if g._kind eq #type then undefine-class(%content(g._cell)) else %set-content(g._cell, %unset())

;; The class stays the same object, for the instances that macros have made.
def undefine-class(c)
  if not empty?(%supertypes(c))
    %define-class(c, [], false)
    remove(c, *outlines*)
    remove(c, *slot-specifiers*)
