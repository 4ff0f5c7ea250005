;; Known functions. A function that is only passed from local to local and then called is called directly, and needs no
;; version for unknown arguments. It is exposed as soon as it goes anywhere else, or its type is lost in a join.

;; The origin is a procedure or a global.
export: defclass known-function (origin) is refinement(*function*)
  provenance = origin

def static-type-text(t is known-function) #"the function ?(t.provenance.name)"

def function-from(origin) ensure(*refinements*, origin, fun() known-function(origin))

;; Returns the type as it is to code that cannot tell one function from another.
def forgetting-functions(t)
  def forget(m)
    if m is known-function then expose-value(m.provenance)
    if m is known-function then *function* else m
  if t is known-function or mixture then map-members(forget, t) else t

def without-functions(types is list) if compiling-language?() then types else map(forgetting-functions, types)

def expose-value(p is procedure) expose(p)

def expose-value(g is global)
  expose(g)
  note-function-value(language-name(g))

;; Returns the join of two types, after exposing the functions that it does not keep apart.
def noting-losses(a, b, joined)
  def check(t)
    if t is known-function or mixture
      for m in members-of(t) if m is known-function and not members-of(joined).has?(m) then expose-value(m.provenance)
  check(a)
  check(b)
  joined

;; Infers a term whose value goes to a local, a parameter or a call, or nowhere.
def infer-passed(t is term)
  def known = not compiling-language?() and known-function-in(t)
  if known then t.static-type := known else infer(t, #one)

def known-function-in(t is term) false

def known-function-in(t is binding) infer-binding(t)
def known-function-in(t is conditional-term) infer-conditional(t, infer-passed)

;; A call with a blank, such as f(_, x), is a block that ends in its function.
def known-function-in(t is scopation-term) infer-passed(t.inside)
def known-function-in(t is collation-term) infer-steps(t, infer-passed)

def known-function-in(t is procedure)
  t.usage.passed? := true
  not only-called-directly?(t) and function-from(t)

def known-function-in(t is global-reference) t.target._kind eq #function and settled?(t.target) and function-from(t.target)

def known-function-in(t is local-reference)
  def p = known-code(t.target)
  if p then not t.checked? and known-function-in(p) else type-of-local(t.target)
