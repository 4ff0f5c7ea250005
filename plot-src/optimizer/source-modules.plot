;; Importing a source module should not slow down a program that uses little of it.
;;
;; A method of one of the language's functions may be called at any time, so it is always compiled, and the library's results
;; are in doubt. A source module's methods get more trust. They return one value, of the kind that results.plot expects.
;; And each is dormant until the program can run it: until it makes an instance of the module's class that the method is for,
;; or if there is none, until it calls the function with so many arguments. One that never wakes is installed with no code.

def trusted-shape?(its-shape) its-shape[5] = 0 and starts-with?(its-shape[4], "plot/")

def trusted-method?(t is installation) trusted-shape?(t.shape) and not own?(t.target)

export: def dormant?(t is installation) *compilation*.dormant-methods.has?(t.original or t)

;; The dormant methods that a term makes it possible to run. They are dormant no more.
def woken-by(t is term)
  def mentioned = if direct-call?(t) then t.callee.target else t is global-reference and t.target
  def fits?(m) not direct-call?(t) or length(t.operands) >= m.shape[0] and (length(t.operands) <= m.shape[1] or m.shape[2])
  if calls-language?(t, #%allocate)
    ; A class that is defined in a block may be a subclass of any.
    def made = own-class-named(t.operands[0])
    wake(fun(m) classes-awaited(m) and (not made or any?(descends?(made, _), classes-awaited(m))))
  elseif mentioned then wake(fun(m) m.target eq mentioned and fits?(m) and not classes-awaited(m))
  else []

def wake(due?)
  def c = *compilation*
  def woken = filter(due?, c.dormant-methods)
  if not empty?(woken) then c.dormant-methods := filter(fun(m) not woken.has?(m), c.dormant-methods)
  woken

;; From here on the optimizer knows nothing of the methods that have stayed dormant. plot check still needs them.
def forget-dormant-methods()
  for t in *compilation*.dormant-methods
    def known = facts-about(t.target)
    known.installations := stack(filter(_ ~eq t, known.installations)...)

;; Whether a step adds a method to a source module's own function, which the program neither uses nor extends.
def unused-method?(t is term)
  def known = t is installation and own?(t.target) and facts-about(t.target)
  known and not known.first-use and every?(fun(each) trusted-shape?(each.shape), known.installations)

;;; Classes

;; If a step defines a source module's class that has no subclass, the initializer that one would call; otherwise false.
def idle-initializer(t is term)
  def o = calls-language?(t, #%define-class) and t.operands[2] is call and own-class-named(t.operands[0])
  o and not o.subclassed? and source-module?(o.defined-by._module) and t.operands[2].operands[1]

def parts-beside(initializer, t is call) [t.callee] + %sublist(t.operands, 0, 2) + filter(_ ~eq initializer, t.operands[2].operands)

;;; Protocols

;; The class and the protocol, if a step is a source module's add-protocol of a protocol of its own; otherwise false.
;; That runs before anything can ask, so the class is as good as declared with it.
def added-promise(t is term)
  def named = calls-language?(t, #add-protocol) and t._place = 0 and map(alternatives-named, t.operands)
  def pair = named and every?(fun(each) each, named) and flatten(named)
  def own-protocol?(o) own-class?(o) and source-module?(o.defined-by._module)
  pair and length(pair) = 2 and not pair[0].protocol? and own-protocol?(pair[1]) and pair

def keeps-as-added?(o is outline, p is outline)
  any?(fun(pair) descends?(o, pair[0]) and keeps?(pair[1], p), *compilation*.added-promises)
