;; Static dispatch: from the static types of a call's arguments, a short list of routes to try in turn. Each route tests
;; some classes and then runs a known method directly. If none fits, the call goes through the function as usual.
;;
;; With all of a function's methods known, the routes settle every call. Otherwise only sealed methods get routes,
;; since they win whatever is defined later. That is all there is to inline arithmetic.

;; Wants has, for each positional parameter, its type's alternatives or false. The implementation is a procedure,
;; a foreign term, a slot-read, or false if it cannot be called directly.
defclass known-method
  wants is list
  required-count is integer
  more-parameters
  sealed?
  implementation
  key-wants                             ; for each key parameter, its type's alternatives or false
  compiled                              ; for one of the language's that checks nothing itself, the method; otherwise false

defclass slot-reader
  slot-number is integer
  slot-name is simple-name
  declared-as is term

;; Tests has, for each argument, the alternatives to test it for, or false if its static type already says so.
defclass route
  implementation
  tests is list
  argument-types is list
  chosen-version := false
  known-result := false

;; The fallback is false if some route is certain, #error if no other method can apply, one of the language's methods if
;; that must be the one, and otherwise #call.
defclass dispatch
  target is global
  argument-types is list
  routes is list
  fallback

;; Whether a call that fits no route may still succeed.
def goes-on?(d is dispatch) d.fallback and d.fallback ~eq #error

def known-method-of(t is installation)
  def wants = map(alternatives-named, t.type-terms)
  def checked-rest? = t.shape[2] eq #rest and length(wants) > t.shape[1]
  def sure? = t.slot-read or compiling-language?() or defined-in-time?(t.target) or
    t.code-term is procedure and t.code-term._place = t._place and writes-slot?(t.code-term)
  known-method(%sublist(wants, 0, t.shape[1]), t.shape[0], t.shape[2], t.shape[3],
               sure? and not checked-rest? and (if t.slot-read then slot-reader(t.slot-read...) else t.code-term),
               drop(t.shape[1], wants), false)

def writes-slot?(p is procedure) calls-language?(p.inside, #%write-slot)

;; A method of the running language.
def known-method-of(m is method)
  def form = m.inline-form
  def wanted(t) every?(fun(each) each is class or protocol, alternatives(t)) and map(outline-of, alternatives(t))
  known-method(map(wanted, %sublist(%types(m), 0, m.positional-count)), m.required-count, m.more-parameters, m.sealed?,
               form and foreign(form..., 0), false, length(%types(m)) = m.positional-count and m)

def methods-of(g is global)
  def known = facts-about(g)
  if not known.all-methods
    known.all-methods := map(known-method-of, inherited-methods(g) + known.installations)
    known.takes-keys? := any?(fun(m) m.more-parameters is list, known.all-methods)
  known.all-methods

def inherited-methods(g is global)
  def content = not own?(g) and %filled?(g._cell) and %content(g._cell)
  if content and %generic?(content) then filter(fun(m) m.module-path = "plot", %methods(content)) else []

def wanted-at(m is known-method, i) if i < length(m.wants) then m.wants[i] else [*anything*]

def could-apply?(m is known-method, types)
  length(types) >= m.required-count and (length(types) <= length(m.wants) or m.more-parameters) and
    every?(fun(i) not wanted-at(m, i) or not surely-apart?(types[i], wanted-at(m, i)), 0 .. length(types) - 1)

;; A method with key parameters, as it is to a call with these keywords, which are false where they are not constant.
;; False if it cannot apply.
def for-keywords(m is known-method, keywords)
  def extra = drop(min(length(m.wants), length(keywords)), keywords)
  def given = for i from 0 below length(extra) by 2 collect extra[i]
  def added() flatten(for word in given collect [[*anything*], m.key-wants[position(word, m.more-parameters)]])
  if not (m.more-parameters is list) or not m.key-wants or given.has?(false) then m
  else
    length(extra) & 1 = 0 and every?(m.more-parameters.has?(_), given) and
      known-method(m.wants + added(), m.required-count, #rest, m.sealed?, m.implementation, false, false)

def routable?(m is known-method) m.implementation and not m.more-parameters is list and every?(fun(wanted) wanted, m.wants)

def at-every-argument?(holds, a, b, count)
  every?(fun(i) wanted-at(a, i) and wanted-at(b, i) and every?(holds(_, wanted-at(b, i)), wanted-at(a, i)), 0 .. count - 1)

def narrower?(a, b, count) at-every-argument?(surely-within?, a, b, count)

def exclusive?(a, b, count)
  any?(fun(i) wanted-at(a, i) and wanted-at(b, i) and every?(surely-apart?(_, wanted-at(b, i)), wanted-at(a, i)), 0 .. count - 1)

def only-required?(m is known-method) m.required-count = length(m.wants) and not m.more-parameters

def outranks?(a, b, count) narrower?(a, b, count) and (not narrower?(b, a, count) or a.only-required? and not b.only-required?)

;; Whether a third method takes all the calls that both of two would accept.
def tie-broken?(a, b, others, count)
  def single(m, i) length(wanted-at(m, i)) = 1 and not wanted-at(m, i)[0].protocol? and wanted-at(m, i)[0]
  def meet(i) single(a, i) and single(b, i) and [if descends?(single(a, i), single(b, i)) then single(a, i) else single(b, i)]
  def wanted = map(meet, 0 .. count - 1)
  any?(fun(m) map(wanted-at(m, _), 0 .. count - 1) = wanted and outranks?(m, a, count) and outranks?(m, b, count), others)

;; The methods from the most specific on, or false if that would not settle every call.
def in-order-of-specificity(methods, count)
  def comparable?(a, b)
    a eq b or exclusive?(a, b, count) or outranks?(a, b, count) or outranks?(b, a, count) or tie-broken?(a, b, methods, count)
  def rank(m) length(filter(outranks?(_, m, count), methods))
  every?(fun(a) routable?(a), methods) and every?(fun(a) every?(comparable?(a, _), methods), methods) and
    sort(methods, fun(a, b) rank(a) < rank(b))

;; Among sealed methods the earliest wins, so one that has no route hides any later one that it overlaps.
;; If no more methods can come, one that beats all its rivals is as good as sealed.
def sealed-routes(methods, count, final?)
  def passed = stack()
  def unrivaled?(m) every?(fun(other) other eq m or exclusive?(m, other, count) or outranks?(m, other, count), methods)
  for m in methods if m.sealed? or final? and routable?(m) and unrivaled?(m)
    if routable?(m) and every?(exclusive?(m, _, count), passed) then collect m else push(passed, m)

def *most-routes* = 12

def dispatch-for(g is global, types is list, operands)
  def keywords = methods-of(g) and facts-about(g).takes-keys? and
    for t in operands collect t is constant and t.datum is simple-name and t.datum
  def classes = map(by-classes, types)
  def general = dispatch-by-classes(g, classes, keywords)
  def possible?(r) not r.argument-types.has?(#none)
  if in-library?() and not defined-before-library?(g) then dispatch(g, types, [], #call)
  elseif same-types?(types, classes) then general
  else
    dispatch(g, types, filter(possible?, for r in general.routes collect route-with(r.implementation, r.tests, types)),
             general.fallback)

def same-types?(a is list, b is list)
  def from(i) i = length(a) or a[i] eq b[i] and from(i + 1)
  length(a) = length(b) and from(0)

def dispatch-by-classes(g is global, classes is list, keywords)
  def made = facts-about(g).dispatches
  def search(i)
    if i = length(made) then push(made, [keywords, plan-dispatch(g, classes, keywords)])[1]
    elseif same-types?(made[i][1].argument-types, classes) and made[i][0] = keywords then made[i][1]
    else search(i + 1)
  search(0)

def plan-dispatch(g is global, types is list, keywords)
  def count = length(types)
  def candidates = if keywords then filter(fun(m) m, map(for-keywords(_, keywords), methods-of(g))) else methods-of(g)
  def methods = filter(could-apply?(_, types), candidates)
  def complete? = frozen?(g) or not own?(g) and not g._audience
  def final? = *compilation*.closed? and defined-in-time?(g)
  def ordered = complete? and length(methods) <= *most-routes* and in-order-of-specificity(methods, count)
  def chosen = ordered or sealed-routes(methods, count, final?)
  def all-routes = for m in chosen collect route-to(m, types)
  def certain = position(true, map(certain?, all-routes))
  def kept = if certain then %sublist(all-routes, 0, certain + 1) else all-routes
  if length(kept) > *most-routes* then dispatch(g, types, [], #call)
  elseif certain then dispatch(g, types, kept, false)
  elseif ordered or final? and length(chosen) = length(methods) or not keywords and covered-by-members?(g, types, kept)
    dispatch(g, types, kept, #error)
  else
    def winner = final? and sure-winner(filter(fun(m) not chosen.has?(m), methods), types)
    def p = winner and specialized(g, winner)
    if p then dispatch(g, types, kept + [route(p, list#(count, false), types)], false) else dispatch(g, types, kept, winner or #call)

;; The language's method that applies to any arguments of these types and beats the others; or false.
def sure-winner(methods, types)
  def wins?(m)
    m.compiled and every?(fun(i) wanted-at(m, i) and surely-within?(types[i], wanted-at(m, i)), 0 .. length(types) - 1) and
      every?(fun(other) other eq m or outranks?(m, other, length(types)), methods)
  any?(fun(m) wins?(m) and m.compiled, methods)

;; Whether some routes are all that a call needs for each member of the first mixture among its types.
def covered-by-members?(g is global, types is list, kept)
  def i = position(true, for t in types collect t is mixture)
  def covered?(m)
    def d = dispatch-by-classes(g, for k => t in types collect if k = i then m else t, false)
    not goes-on?(d) and every?(fun(r) map(implementation, kept).has?(r.implementation), d.routes)
  i and reduce(fun(ways, t) ways * length(members-of(t)), 1, types) <= 16 and every?(covered?, types[i].members)

def route-to(m is known-method, types)
  route-with(m.implementation, for i => t in types collect not surely-within?(t, wanted-at(m, i)) and wanted-at(m, i), types)

def route-with(how, checks is list, types is list)
  route(how, checks, for t in types, wanted in checks collect if wanted then narrowed(t, wanted) else t)

def certain?(r is route) not any?(fun(wanted) wanted, r.tests)
