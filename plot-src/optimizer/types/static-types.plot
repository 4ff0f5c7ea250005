;; What the optimizer can know of a value. A static type is one of:
;;   #none         no value ever arrives
;;   an outline    one value, of that class or a subclass
;;   an interval   an integer within bounds
;;   a container   a collection that was made at one place in the program
;;   a mixture     one value of any of a few of those, such as a node or false
;;   a several     two to four values, each of its own type
;;   #many         whatever a call may return: one value, several, or a tail call that is yet to be made
;;
;; Intervals, containers and mixtures are outlines too. Their parent is the nearest real class that holds them.

defclass refinement (base) is outline(base.name, false, base, *protocol-facts*) : abstract

;; A missing bound is an infinite float.
export: defclass interval (base, low, high) is refinement(base)
  low = low
  high = high

export: defclass container (base, origin, borrowed-origin?) is refinement(base)
  provenance is term = origin
  borrowed-origin? = borrowed-origin?
  plainly-stored? := false              ; whether wary code makes it or adds to it
  contents is type-cell = type-cell()

export: defclass mixture (base, members) is refinement(base)
  members is list = members

export: defclass several
  parts is list

;; A type that only widens. Its readers are inferred again when it does.
export: defclass type-cell ()
  held-type := #none
  readers is stack = stack()

;; The outlines of the language's classes. While it compiles itself these are the new ones, so they are found afresh.
export: def *anything* := false
def *number* := false
export: def *integer* := false
export: def *small* := false
export: def *float* := false
export: def *character* := false
export: def *boolean* := false
export: def *true* := false
export: def *false* := false
export: def *function* := false

;; What an optional parameter holds when no argument came, and a slot before it has a value.
export: def *unset* := false

;; The types made or found so far, so that equal ones are eq.
def *refinements* := false

export: def language-type(n is simple-name) ensure(*refinements*, n, fun() outline-in(language-global(type-name(n))))

def find-language-types()
  *refinements* := dictionary()
  *anything* := language-type(#anything)
  *number* := language-type(#number)
  *integer* := language-type(#integer)
  *small* := language-type(#small-integer)
  *float* := language-type(#float)
  *character* := language-type(#character)
  *boolean* := language-type(#boolean)
  *true* := language-type(#true)
  *false* := language-type(#false)
  *function* := language-type(#function)
  *unset* := outline(#unset, false, *anything*, *protocol-facts*)

export: def type-of-datum(x)
  if x is integer then measured(x, x)
  elseif x is float then *float*
  elseif x is boolean then if x then *true* else *false*
  elseif x is string or character or simple-name or list then language-type(x.class.name)
  else *anything*

;; The type of the first value.
export: def settled(t) if t eq #many then *anything* elseif t is several then t.parts[0] else t

export: def type-of-values(types is list)
  if length(types) = 1 then types[0]
  elseif empty?(types) or length(types) > 4 then #many
  else ensure(*refinements*, [#several] + types, fun() several(types))

;; The type of one of the values, counted from 0. No program can tell a missing value from false.
export: def nth-type(t, i)
  if t is several and i < length(t.parts) then t.parts[i]
  elseif i = 0 or t eq #many or t eq #none then settled(t)
  else *false*

;; The several that f makes of two types, value by value.
def combine-values(f, a, b)
  def count(t) if t is several then length(t.parts) else 1
  type-of-values(for i from 0 below max(count(a), count(b)) collect f(nth-type(a, i), nth-type(b, i)))

export: def class-holding(t is outline) if t is refinement then t.parent else t

;;; Joining

def *most-members* = 12

export: def members-of(t) if t is mixture then t.members elseif t eq #none then [] else [t]

export: def type-join(a, b)
  if a eq b or b eq #none then a
  elseif a eq #none then b
  elseif a eq #many or b eq #many then #many
  elseif (a is several) or b is several then combine-values(type-join, a, b)
  elseif (a is mixture) or b is mixture then mixture-of(reduce(with-member, members-of(a), members-of(b)))
  else merged(a, b) or mixture-of([a, b])

def join-all(types) reduce(type-join, #none, types)

;; The join of what f makes of each member of a type.
def map-members(f, t) if t is mixture then join-all(map(f, t.members)) elseif t eq #none then t else f(t)

;; The one member that can stand for two, or false.
def merged(a, b)
  if integral?(a) and integral?(b) then hull(a, b)
  elseif descends?(b, a) then a
  else descends?(a, b) and b

def with-member(members is list, t)
  def wider = any?(merged(_, t), members)
  if not wider then members + [t]
  elseif members.has?(wider) then members
  else filter(fun(m) not merged(m, wider), members) + [wider]

def common-class(a, b) if descends?(b, a) then a else common-class(a.parent, b)

def mixture-of(members is list)
  if length(members) = 1 then members[0]
  elseif length(members) <= *most-members*
    ensure(*refinements*, members, fun() mixture(reduce(common-class, members[0], members), members))
  else
    def families = reduce(with-member, [], for m in members collect family(forgetting-functions(m)))
    if length(families) > *most-members* then *anything* else mixture-of(families)

;; The widest class short of anything that holds a member.
def family(t is outline) if t.parent and t.parent ~eq *anything* then family(t.parent) else t

;; A type without what only the optimizer can tell apart.
export: def by-classes(t) if t is refinement then map-members(class-holding, t) else t

export: def static-type-text(t is outline) string(t.name)
def static-type-text(t is interval) #"an integer from ?(t.low) to ?(t.high)"
def static-type-text(t is mixture) join(map(static-type-text, t.members), " or ")
def static-type-text(t is several) string("values(", join(map(static-type-text, t.parts), ", "), ")")
def static-type-text(t is simple-name) if t eq #none then "no value" else "any values"
def static-type-text(t is container) #"a ?(t.name) of known origin"

;;; Tests

;; Whether every value of one single-valued type is of another.
export: def includes?(wide, narrow)
  def holds-member?(w, m)
    descends?(m, w) or integral?(m) and (w eq *small* or w is interval) and lowest(m) >= lowest(w) and highest(m) <= highest(w)
  every?(fun(m) any?(holds-member?(_, m), members-of(wide)), members-of(narrow))

;; Whether every value of a type is true, or every one false; #unknown if neither.
export: def truth-of-type(t)
  if t eq *false* then false
  elseif t is outline and not any?(descends?(*false*, _), members-of(t)) then true
  else #unknown

def without-false(t) map-members(fun(m) if m eq *false* then #none elseif m eq *boolean* then *true* else m, t)

;; The alternatives of the type that a term evaluates to, the outlines of classes and protocols; false if not known.
export: def alternatives-named(t is term)
  if t is global-reference
    def o = settled?(t.target) and outline-in(t.target)
    if o then [o] else fixed-term(t.target) is call and alternatives-named(fixed-term(t.target))
  elseif calls-language?(t, #%union)
    def parts = map(alternatives-named, t.operands)
    every?(fun(part) part, parts) and flatten(parts)
  elseif calls-language?(t, #$host)
    def plain? = length(t.operands) = 1 and t.operands[0] is constant and t.operands[0].datum is string
    plain? and empty?(facts-about(t.callee.target).installations) and [language-type(#host-object)]
  elseif t is call then range-named(t) and [range-named(t)]

export: def surely-within?(t is outline, wanted is list)
  if t is mixture then every?(surely-within?(_, wanted), t.members)
  else any?(fun(w) w eq *anything* or descends?(t, w) or w.protocol? and surely-keeps?(class-holding(t), w) or
              w is interval and integral?(t) and lowest(t) >= w.low and highest(t) <= w.high, wanted)

export: def surely-apart?(t is outline, wanted is list)
  def apart?(a, b)
    if a.protocol? then surely-lacks?(b, a)
    elseif b.protocol? then surely-lacks?(a, b)
    else not (descends?(a, b) or descends?(b, a))
  def apart-from?(w) apart?(class-holding(t), class-holding(w)) or integral?(t) and integral?(w) and overlap(t, w) eq #none
  if t is mixture then every?(surely-apart?(_, wanted), t.members) else every?(apart-from?, wanted)

;; The type of a value of type t that has passed a test for some alternatives.
export: def narrowed(t, wanted is list)
  def part(m, w)
    if surely-apart?(m, [w]) then #none
    elseif w.protocol? or descends?(m, w) then m
    elseif integral?(m) and (w eq *small* or w is interval) then overlap(m, w)
    else w
  map-members(fun(m) if surely-within?(m, wanted) then m else join-all(map(part(m, _), wanted)), t)

;; And of one that has failed it.
def excluding(t, wanted is list) map-members(fun(m) if surely-within?(m, wanted) then #none else m, t)

;;; Protocols can gain members at run time, except in a closed program that never adds one.

export: def protocols-fixed?() *compilation*.closed? and not reached?(#add-protocol)

;; The class or protocol that an outline of the running language describes, or false.
def described-type(o is outline)
  def g = not own-class?(o) and o ~eq *unset* and language-global(type-name(o.name))
  g and %filled?(g._cell) and %content(g._cell)

def keeps?(o, p is outline)
  def running = o and described-type(o)
  if o and keeps-as-added?(o, p) then true
  elseif running then described-type(p) and %subclass?(running, described-type(p))
  else o and (o eq p or keeps?(o.parent, p) or any?(keeps?(_, p), o.promised))

def surely-keeps?(o is outline, p is outline) protocols-fixed?() and keeps?(o, p)

def surely-lacks?(o is outline, p is outline)
  protocols-fixed?() and not o.protocol? and not keeps?(o, p) and
    if own-class?(o) then not o.subclassed? else *closed-classes*.has?(o.name) or o.parent eq *integer* or o.parent eq *boolean*
