;; What is known at compile time. Classes, methods and protocol additions wait here until some macro of the program is
;; about to run; a fixed value is evaluated only if that macro reads it. A program without macros pays nothing.

def await-macro(e, m is module)
  def declared = push(*reading*.waiting, item(e, m, e._place))
  if *program* then push(*program*.declarations, declared)

;; Makes what a top-level expression defines known to the macros after it.
export: def note-known(e, m is module) false

def note-known(e is collation, m is module) if not e is scopation then for part in e.body note-known(part, m)

def note-known(e is method-definition or function-definition or type-definition, m is module) await-macro(e, m)

def note-known(e is invocation, m is module)
  if e.function is name and language-global?(find(m, e.function, false), #add-protocol) then await-macro(e, m)

def note-known(e is variable-definition or multiple-definition or constant-definition, m is module)
  if not assignable?(e)
    for n in defined-names(e) %set-supplier(find(m, n, false)._cell, fun() evaluate-early(e, m))

;; Whatever fails goes on waiting: it may name a class that comes later, and a real fault shows when the program runs.
def catch-up()
  def due = *reading*.waiting
  if not empty?(due)
    *reading*.waiting := stack()
    for each in due attempt(fun() evaluate-early(each.parsed, each.home), fun(e, place) push(*reading*.waiting, each))

def count-of-additions() length(*reading*.new-globals) + (if *undo* then length(*undo*) else 0)

;; Runs some of the program's own code on behalf of the parser.
def at-compile-time(f)
  catch-up()
  def before = count-of-additions()
  *reading*.ran-own-code? := true
  def result = blaming-expansion(f)
  if count-of-additions() > before then *reading*.own-code-defined? := true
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

defprimitive %keep-for-later(c) "c.Cell.Promised = c.Cell.Content.Ref as Generic"

;; Leaves a global as the running program expects to find it. A macro may have made a constant of its function, so the
;; program's methods will go into that same one.
def forget-compile-time(g is global)
  g._definition := g._syntax-definition := false
  %set-supplier(g._cell, false)
  %set-syntax(g._cell, false)
  if g._kind eq #function then %keep-for-later(g._cell)
  if g._kind eq #type then undefine-class(%content(g._cell)) else %set-content(g._cell, %unset())

;; The class stays the same object, for the instances that macros have made.
def undefine-class(c)
  if not empty?(%supertypes(c))
    %define-class(c, [], false)
    remove(c, *outlines*)
    remove(c, *slot-specifiers*)

;;; Asking for definitions

;; The definition of a name in a scope or any around it, or false.
export-compiler: def lookup(s is scope, n is name)
  def entry = find(s, unplain(n), false)
  if not entry is global then entry
  elseif entry._definition is variable-definition or multiple-definition then entry._definition
  else constant-for(entry) or entry

;; A constant-definition with the value of a name where the parser is, if that is known at compile time; otherwise false.
export-compiler: def known-definition(n is name)
  def d = find(get-local-compiler-scope(), unplain(n), true)
  if d is global or syntax-definition then constant-for(d) else (d is constant-definition or type-definition) and d

;; The same name has the same definition for as long as it has the same value.
def *constant-definitions* = dictionary()

def constant-for(d is definition)
  if d is global then review(d)
  def found = not assignable?(d) and attempt(fun() [known-value(d)], fun(e, place) false)
  def earlier = get(*constant-definitions*, d)
  if found and not (earlier and earlier.value eq found[0])
    *constant-definitions*[d] := constant-definition(local-scope(*root*), d.name, found[0])
  else found and earlier
