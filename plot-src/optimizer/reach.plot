;; What the whole program says about its globals.
;;
;; A program is closed if it cannot parse or evaluate anything at run time, so that the compiler sees all its code.
;; A global is settled if all its definitions stand at top level, ahead of the first step that could lead to a use of it.
;; Then it needs no check for a value, and if it is a function that nobody else can extend, its methods are all known.

export: def reached?(n is simple-name) facts-about(language-global(n)).first-use

;; Whether all the program's definitions of a global have run before anything can use it.
def defined-in-time?(g is global)
  def known = facts-about(g)
  not known.irregular? and (not known.last-definition or not known.first-use or known.last-definition < known.first-use)

;; The language is loaded whole before anything uses it, and stage 0 has shown that its order is sound.
export: def settled?(g is global)
  compiling-language?() or g._kind eq #type or
    if own?(g) then facts-about(g).last-definition and defined-in-time?(g) else not made-by-macro?(g)

;; A macro has defined it through eval. So no term shows what it holds, and a built program finds it without a value.
def made-by-macro?(g is global) *compilation*.source-program.evaluated-globals.has?(g)

;; The term whose value a global has wherever it is used, or false.
def fixed-term(g is global) own?(g) and not assignable?(g) and settled?(g) and facts-about(g).initial-term

;; Whether the program's own installations are all the methods that a function will ever have.
def frozen?(g is global)
  own?(g) and settled?(g) and if compiling-language?() then not extensible?(g) else *compilation*.closed?

;; Whether one of the language's functions keeps the methods that the language gave it.
export: def untouched?(g is global) *compilation*.closed? and empty?(facts-about(g).installations)

export: def steps-in(terms) flatten(for t in terms collect if t is collation-term then steps-in(t.steps) else [t])

;; A step that runs none of the program's code.
export: def declaration?(t)
  (t is installation or constant) or t is global-reference and t.target._kind eq #type or
    calls-language?(t, #%define-class) or calls-language?(t, #%function-in) or defines-syntax?(t)

export: def defines-syntax?(t) calls-language?(t, #%set-syntax)

def note-definitions(top-steps)
  for i => t in top-steps
    if t is installation or binding and t.target is global
      def known = facts-about(t.target)
      if t is installation
        push(known.installations, t)
        if own?(t.target) and not known.last-definition then known.last-definition := i
      elseif not known.last-definition
        known.initial-term := t.bound-to
        known.last-definition := i

;; With the functions of the module compiler, these can lead to parsing or evaluating.
def *opening-functions* = #[run-clauses, instantiate, %syntax, %made-superclass, parse-for-clause, parse-loop-variable,
                            parse-new-variable, parse-bare-block, define-method, run-annotations, class-declaration]

def opens-program?(g is global)
  built-in?(g) and facts-about(g).first-use and
    (g._audience eq #compiler and g._kind eq #function or *opening-functions*.has?(g.name))

;; There is no telling what a program's own primitive does with the kernel's values.
def handles-values?(f is foreign) f.csharp-types.has?("Value")

;; Returns the top-level steps of the program's terms, less the macros and the source modules' methods that nothing can use.
export: def analyze-globals(terms is list)
  def c = *compilation*
  def top-steps = steps-in(terms)
  for g in c.source-program.own-globals c.own[g] := true
  note-definitions(top-steps)
  find-first-uses(top-steps, false)
  c.closed? := c.wary or not any?(fun(g) opens-program?(g) or made-by-macro?(g), keys(c.about))
  if not c.closed?
    for known in c.about known.first-use := false
    find-first-uses(top-steps, true)
  c.library-intact? := c.closed? and leaves-library-intact?(c)
  c.makes-floats? := c.makes-floats? or reached?(#float) or reached?(#sqrt)
  c.infers-contents? := c.closed? and not any?(handles-values?, c.source-program.own-primitives)
  c.infers-slots? := c.infers-slots? and c.infers-contents? and not any?(reached?, #[%write-named-slot, instance-from])
  for t in top-steps plan-classes(t)
  if c.closed? then filter(fun(t) not (defines-syntax?(t) or unused-method?(t)), top-steps) else top-steps

export: def terms-of-part(p is program, m is module) for each in p.items, t in p.terms if each.home._path = m._path then collect t

;; The same for the next module of the language. What is learnt of it depends on no module but those that it leads to.
export: def analyze-part(m is module, terms is list)
  def c = *compilation*
  def top-steps = steps-in(terms)
  for g in c.source-program.own-globals if g._module eq m then c.own[g] := true
  c.visible-labels := map(part-label, parts-behind(m))
  c.infers-slots? := false
  note-definitions(top-steps)
  for g => known in c.about if extensible?(g)
    known.all-methods := false
    until empty?(known.dispatches) pop(known.dispatches)
  for t in top-steps plan-classes(t)
  top-steps
