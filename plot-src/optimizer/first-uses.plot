;; Follows a program's top level from step to step, through all the code that each could run. That gives the first use of each
;; global, and the last definition of each function that a call could have missed.

;; In a wary survey, evaluated code may use any global. Otherwise it uses only the offered ones; and in a trusting compilation
;; those and the bodies of macros count from the first step that could parse.
defclass survey (surveyed-steps, wary?)
  surveyed-steps is list = surveyed-steps
  wary? = wary?
  step-number := 0
  unvisited is stack = stack()          ; terms that can run at the next step which runs anything
  seen-objects is identity-table = identity-table()
  installed-so-far is dictionary = dictionary()
  instances is census = census(wary? or any?(handles-values?, *compilation*.source-program.own-primitives))

def direct-call?(t is term) t is call and t.callee is global-reference

def await-code(installations, s is survey)
  for t in installations if awaits-instance?(t, s.instances) then hold-back(t, s.instances) else push(s.unvisited, t.method-code)

def reach-instance(o, s is survey) await-code(count-instance(o, s.instances), s)

def reach-global(g is global, s is survey)
  def known = facts-about(g)
  if not known.first-use
    known.first-use := s.step-number
    await-code(filter(fun(t) get(s.installed-so-far, t) and (s.wary? or not trusted-method?(t)), known.installations), s)
    if language-name(g) eq #instance-from then reach-instance(false, s)
    if trusting?() and opens-program?(g)
      for each in keys(*compilation*.offers) + own-parsers() reach-global(each, s)
      for t in s.surveyed-steps if defines-syntax?(t) then push(s.unvisited, t)

;; For what a constant holds.
def reach-object(x, s is survey)
  def g = global-for(x, *compilation*.source-program)
  if g and x is function then reach-global(push(*compilation*.held-functions, g), s)
  elseif g and own?(g) and not x is class or protocol
    *compilation*.infers-slots? := false
    reach-instance(false, s)
  if g then await-code(wake(fun(m) m.target eq g or own?(g) and not x is function), s)

def reach-term(t is term, s is survey)
  if not empty?(*compilation*.dormant-methods) then await-code(woken-by(t), s)
  if t is global-reference then reach-global(t.target, s)
  elseif t is constant and t.datum is float then *compilation*.makes-floats? := true
  elseif t is constant then each-held-object(reach-object(_, s), t.datum, s.seen-objects)
  elseif calls-language?(t, #%allocate) then reach-instance(own-class-named(t.operands[0]), s)
  elseif t is installation
    facts-about(t.target).irregular? := true
    push-new(facts-about(t.target).installations, t)
  if direct-call?(t)
    reach-global(t.callee.target, s)
    if not s.wary? and not trusting?() and opens-program?(t.callee.target) then offer-quoted(t)
  for part in (if direct-call?(t) then t.operands else subterms(t)) reach-term(part, s)

def reach-unvisited(s is survey) until empty?(s.unvisited) reach-term(pop(s.unvisited), s)

def take-step(t is installation, s is survey)
  def known = facts-about(t.target)
  for type-term in t.type-terms reach-term(type-term, s)
  s.installed-so-far[t] := true
  if s.wary? or (known.first-use or not own?(t.target)) and not trusted-method?(t) then await-code([t], s)
  if not every?(alternatives-named, t.type-terms) then reach-unvisited(s)
  if not awaits-instance?(t, s.instances) then known.last-definition := s.step-number

def take-step(t is term, s is survey)
  if added-promise(t) then push(*compilation*.added-promises, added-promise(t))
  elseif not s.wary? and idle-initializer(t) then for part in parts-beside(idle-initializer(t), t) push(s.unvisited, part)
  elseif s.wary? or not defines-syntax?(t)
    push(s.unvisited, t)
    if not declaration?(t) then reach-unvisited(s)

def find-first-uses(top-steps is list, warily?)
  def s = survey(top-steps, warily?)
  *compilation*.dormant-methods := if warily? then [] else filter(fun(t) t is installation and trusted-method?(t), top-steps)
  for t in top-steps
    take-step(t, s)
    s.step-number := s.step-number + 1
  ; Inference may still look at a method that never gets its instance.
  reach-instance(false, s)
  reach-unvisited(s)
