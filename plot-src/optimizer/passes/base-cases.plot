;; Half the calls of a recursive method end in a base case, and pay more for the call than for the case. So the first tests of
;; such a method, with the simple results that they lead to, are copied into a front that is small enough to inline.

;; Runs the whole of the current version from its start, with the same arguments.
export: defclass whole-body is term

defparts whole-body()

;; The language's own primitives for these have no effects.
def *repeatable* = #[=, ~=, <, <=, >, >=, +, -, &, %same?, length, empty?]

;; Whether running a typed term twice is the same as running it once.
def repeatable?(t is term) (t is conditional-term or collation-term) and every?(repeatable?, reached-parts(t))
def repeatable?(t is constant or local-reference) true
def repeatable?(t is global-reference) settled?(t.target)
def repeatable?(t is scopation-term) plain-scope?(t) and repeatable?(t.inside)
def repeatable?(t is binding) t.target is local and not t.target._assignable? and repeatable?(t.bound-to)

def repeatable?(t is call)
  def d = t.plan
  def pure?(r) r.implementation is foreign and not r.destined.own-shape and *repeatable*.has?(language-name(d.called))
  def direct?(r) (r.implementation is slot-reader) or pure?(r)
  (if d is dispatch then not goes-on?(d) and every?(direct?, d.routes) else #[count, is, %set?].has?(d)) and
    every?(repeatable?, reached-parts(t))

def plain-scope?(t is scopation-term) not any?(fun(v) v.ever-checked? or boxed?(v), t.locals)

;; The start of a typed term, as far as it can be repeated. False if that leads to no result.
def opening-of(t is term) repeatable?(t) and t

def opening-of(t is scopation-term)
  def inner = plain-scope?(t) and opening-of(t.inside)
  inner and scopation-term(t.locals, inner)

def opening-of(t is collation-term)
  def end = every?(repeatable?, t.steps[0 .. -2]) and opening-of(t.steps[-1])
  end and collation-term(t.steps[0 .. -2] + [end])

def opening-of(t is conditional-term)
  def branches = repeatable?(t.test) and for branch in [t.consequent, t.alternate]
    collect reached-parts(t).has?(branch) and opening-of(branch)
  branches and (branches[0] or branches[1]) and conditional-term(t.test, branches[0] or whole-body(), branches[1] or whole-body())

def term-size(t is term) reduce(fun(size, part) size + term-size(part), 1, reached-parts(t))

def *largest-front* = 40

def find-base-cases()
  for v in *compilation*.all-versions if v.height = *unbounded* and not v.stand-in and not v.library-code?
    def start = opening-of(v.typed-body)
    if start and term-size(start) <= *largest-front* then v.base-cases := start

add-analysis(#base-cases, "puts the simple cases of a recursive method in a front, which its callers inline", fun(procedures)
  if not compiling-language?() then with *compilation* = *compilation*.trusting or *compilation* find-base-cases()
  procedures)
