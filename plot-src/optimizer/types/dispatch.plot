;; Static dispatch: from the static types of a call's arguments, a short list of routes to try in turn. Each route tests
;; some classes and then runs a known method directly. If none fits, the call goes through the function as usual.
;;
;; With all of a function's methods known, the routes settle every call. Otherwise only sealed methods get routes,
;; since they win whatever is defined later. That is all there is to inline arithmetic.

;; Tests has, for each argument, the alternatives to test it for, or false if its static type already says so.
export: defclass route
  destined is known-method
  implementation
  tests is list
  argument-types is list
  chosen-version := false
  known-result := false                 ; if it depends on nothing that can widen

;; The fallback is false if some route is certain, #error if no other method can apply, one of the language's known methods
;; if that must be the one, and otherwise #call.
export: defclass dispatch
  called is global
  argument-types is list
  routes is list
  fallback

;; Whether a call that fits no route may still succeed.
export: def goes-on?(d is dispatch) d.fallback and d.fallback ~eq #error

;; Whether a call that no method accepts is sure not to return. A program's method of signal could make it.
def refusals-final?()
  compiling-language?() or *compilation*.library-intact? or empty?(facts-about(language-global(#signal)).installations)

def refusal-fallback() if refusals-final?() then #error else #call

def unrivaled?(m is known-method, methods, count)
  every?(fun(other) other eq m or exclusive?(m, other, count) or outranks?(m, other, count), methods)

;; Among sealed methods the earliest wins, so one that has no route hides any later one that it overlaps.
;; If no more methods can come, one that beats all its rivals is as good as sealed.
def sealed-routes(methods, count, final?)
  def passed = stack()
  for m in methods if m.sealed? or final? and routable?(m) and unrivaled?(m, methods, count)
    if routable?(m) and every?(exclusive?(m, _, count), passed) then collect m else push(passed, m)

;; The back end can choose among a program's own classes in one step, so their methods may be many.
def most-routes(g is global) if own?(g) and not compiling-language?() then 48 else 12

;; Routes are planned once for each list of classes, and then given the finer types of the call at hand.
def dispatch-for(g is global, types is list, operands)
  def keywords = methods-of(g) and facts-about(g).takes-keys? and
    for t in operands collect t is constant and t.datum is simple-name and t.datum
  def classes = map(by-classes, types)
  def general = dispatch-by-classes(g, classes, keywords)
  def possible?(r) not r.argument-types.has?(#none)
  if in-library?() and not defined-before-library?(g) or predicting?() and *specialized*.has?(language-name(g))
    dispatch(g, types, [], #call)
  elseif same-types?(types, classes) then general
  else
    def refined = for r in general.routes collect route-with(r.destined, r.implementation, r.tests, types)
    dispatch(g, types, filter(possible?, refined), general.fallback)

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
  def complete? = frozen?(g) or not own?(g) and not extensible?(g)
  def final? = *compilation*.closed? and defined-in-time?(g)
  def ordered = complete? and length(methods) <= most-routes(g) and in-order-of-specificity(methods, count)
  def chosen = ordered or sealed-routes(methods, count, final?)
  def all-routes = for m in chosen collect route-to(m, types)
  def certain = position(true, map(certain?, all-routes))
  def kept = if certain then %sublist(all-routes, 0, certain + 1) else all-routes
  if length(kept) > most-routes(g) then dispatch(g, types, [], #call)
  elseif certain then dispatch(g, types, kept, false)
  elseif ordered or final? and length(chosen) = length(methods) or not keywords and covered-by-members?(g, types, kept)
    dispatch(g, types, kept, refusal-fallback())
  elseif final? then with-library-routes(g, types, kept, filter(fun(m) not chosen.has?(m), methods))
  else dispatch(g, types, kept, #call)

;; The methods that have no route yet may be the language's. Those that beat their rivals get one if they can be borrowed.
def with-library-routes(g is global, types is list, kept, left)
  def winners = filter(fun(m) m.compiled and every?(fun(wanted) wanted, m.wants) and unrivaled?(m, left, length(types)), left)
  def sure = find-first(fun(m) certain?(route-to(m, types)), winners)
  def added = for m in (if sure then [sure] else winners) if specialized(g, m.compiled)
    collect route-with(m, specialized(g, m.compiled), route-to(m, types).tests, types)
  ; A direct call finds its method as the program starts, which would load all that the language has put off.
  def direct = if loaded-late?(g) then #call else sure
  dispatch(g, types, kept + added,
           if sure then empty?(added) and direct elseif length(added) = length(left) then refusal-fallback() else #call)

;; Whether some routes are all that a call needs for each member of the first mixture among its types.
def covered-by-members?(g is global, types is list, kept)
  def i = position(true, for t in types collect t is mixture)
  def covered?(m)
    def d = dispatch-by-classes(g, for k => t in types collect if k = i then m else t, false)
    not goes-on?(d) and every?(fun(r) map(implementation, kept).has?(r.implementation), d.routes)
  i and reduce(fun(ways, t) ways * length(members-of(t)), 1, types) <= 16 and every?(covered?, types[i].members)

def route-to(m is known-method, types)
  route-with(m, m.implementation, for i => t in types collect not surely-within?(t, wanted-at(m, i)) and wanted-at(m, i), types)

def route-with(m is known-method, how, checks is list, types is list)
  route(m, how, checks, for t in types, wanted in checks collect if wanted then narrowed(t, wanted) else t)

def certain?(r is route) not any?(fun(wanted) wanted, r.tests)
