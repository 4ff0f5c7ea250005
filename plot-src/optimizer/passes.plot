;; The list of passes. Each takes the program's top-level terms and returns them.

export: defclass pass
  pass-name is simple-name
  pass-summary is string
  pass-work is function

;; It works on one top-level procedure at a time, so the library's methods can go through it too.
defclass rewriting is pass

export: def *passes* = stack()

;; Adds a pass whose function takes a term and returns one that means the same. The uses of locals are counted again after it.
export: def add-rewriting(label is simple-name, purpose is string, rewrite is function)
  push(*passes*, rewriting(label, purpose, rewrite))

;; Adds a pass whose function takes the list of top-level terms, and returns it.
export: def add-analysis(label is simple-name, purpose is string, analyze is function) push(*passes*, pass(label, purpose, analyze))

def run-pass(each is pass, terms is list) each.pass-work()(terms)

def run-pass(each is rewriting, terms is list)
  if any?(fun(t) not (t is procedure) or t.usage, terms)
    error(#"the pass `?(each.pass-name)` rewrites, so it belongs between `globals` and `closures`")
  for t in terms collect counted(each.pass-work()(t))

;; Runs the passes, or those up to a last one, on a program or on one module of the language.
export: def optimize(terms is list, optional: last-pass = *passes*[-1])
  def current := terms
  for i from 0 to position(last-pass, *passes*)
    current := run-pass(*passes*[i], current)
    if *checked?* then check-pass(*passes*[i], current)
  current

def rewritten(p is procedure) reduce(fun(t, each) if each is rewriting then run-pass(each, [t])[0] else t, counted(p), *passes*)

;; Whether a term runs each of its parts at most once and in place, or else the passes have methods that say how it does.
;; They take any other to repeat its parts, and to be closed to jumps.
def familiar?(t is term)
  t is call or local-reference or constant or conditional-term or global-reference or binding or collation-term or scopation-term or
    procedure or loop or jump or exitation-term or multiple-binding or collation-first-term or foreign
