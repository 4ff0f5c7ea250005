;; C# for static dispatch. A call with one certain route follows it. Any other goes to a dispatcher: a method that tries
;; the routes in turn, and is shared by all the calls that have the same ones.

def follow(g is global, r is route, given, place)
  def how = r.implementation
  def fragments = verified-target(g, r.destined, given)
  def narrowed-ones = map(converted, fragments, r.argument-types)
  if access-for(r) then access-element(access-for(r), narrowed-ones, place)
  elseif how is foreign then splice(how, narrowed-ones, place)
  elseif how is slot-reader then read-slot(fragments[0], how.reading-class, how.slot-number, how.slot-name, place)
  elseif only-writes-slot?(r) then write-through(r, map(spilled, narrowed-ones))
  elseif how is keyed-entry
    call-directly(r.chosen-version, [], arranged(how, map(spilled, narrowed-ones), missing-argument), place)
  else call-directly(r.chosen-version, [], narrowed-ones, place)

;; A slot's writer needs no method.
def only-writes-slot?(r is route)
  def t = r.implementation is procedure and r.chosen-version.typed-body
  def parameter?(operand, i) operand is local-reference and operand.target eq r.implementation.locals[i]
  t is call and t.plan eq #%write-slot and r.implementation.plain? and length(r.argument-types) = 2 and
    parameter?(t.operands[0], 0) and parameter?(t.operands[3], 1)

def write-through(r is route, fragments)
  def t = r.chosen-version.typed-body
  write-slot(fragments[0], slot-subject(t), t.operands[1].datum, fragments[1])

def call-through(g is global, fragments, place)
  nested(value-call(global-contents(g, place).csharp, placed(map(as-value, fragments), place)), #many, fragments)

;; The JIT knows the class of what such a field holds, so it can call the code directly or inline it.
def code-field(g is global, m is known-method)
  ensure(*unit*.class-fields, m, fun()
    def field = member-name("code", g.name)
    add-field("readonly Function ", field, " = ", cell-text(g), ".Read(0).Generic.Methods.Vector[", m.ordinal,
              "].Method.Code")
    field)

def fall-back(d is dispatch, fragments, place)
  if d.fallback is known-method
    def arguments = verified-target(d.called, d.fallback, fragments)
    nested(function-call(code-field(d.called, d.fallback), placed(map(as-value, arguments), place)), #many, arguments)
  else call-through(d.called, fragments, place)

def express-call(t is call, d is dispatch, wanted)
  collecting-call(t, d) or packing-call(t, d) or masking-call(t) or guarded-arithmetic(t, d, wanted) or comparison-by-bits(t) or
    identity-test(t, d) or express-dispatch(t, d, wanted)

def express-dispatch(t is call, d is dispatch, wanted)
  def callee-check = not settled?(d.called) and not empty?(d.routes) and global-contents(d.called, t._place)
  if callee-check then deliver(callee-check, false)
  if empty?(d.routes) and d.fallback is known-method then fall-back(d, express-parts(t), t._place)
  elseif empty?(d.routes)
    def parts = express-parts(t, [converted-term(t.callee, d.called)] + t.operands)
    nested(placed-value-call(map(as-value, parts), t._place), #many, parts)
  else call-by-routes(d, express-parts(t), t._place, wanted)

def call-by-routes(d is dispatch, fragments, place, wanted)
  if length(d.routes) = 1 and not d.fallback
    follow(d.called, d.routes[0], fragments, place)
  else
    if not *method*.first-call and any?(chosen-version, d.routes) then *method*.first-call := place
    def arguments = map(as-type, fragments, d.argument-types) + (if compiling-language?() then [] else [place-literal(place)]) +
      (if *checked?* then [check-place-text()] else [])
    nested(invocation-text(dispatcher-for(d, wanted), arguments), type-wanted(wanted), fragments)

def type-wanted(wanted) if wanted eq #test then *boolean* else wanted

def as-wanted(f is fragment, wanted) if wanted eq #test then fragment(as-truth(f), *boolean*) else f

;; The callee as a term with a type, which inference left out since the function might not have been needed.
def converted-term(callee-term, g is global)
  def t = global-reference(g, callee-term._place)
  t.static-type := *anything*
  t

;; In a program that makes floats, the route for those comes second, if none that it passes could take them.
def in-likely-order(routes is list)
  def for-floats?(r) r.implementation is foreign and every?(_ eq *float*, r.argument-types)
  def refuses-floats?(r) any?(surely-apart?(_, [*float*]), r.argument-types)
  def i = *compilation*.makes-floats? and not compiling-language?() and position(true, map(for-floats?, routes))
  if i and i > 1 and every?(refuses-floats?, routes[1 .. i - 1])
    [routes[0], routes[i]] + routes[1 .. i - 1] + drop(i + 1, routes)
  else routes

;; The JIT inlines only so much into one method, so a second route has to be worth its place.
def likely-second?(routes is list)
  def mentions?(o) any?(fun(wanted) wanted and wanted.has?(o), routes[1].tests)
  length(routes) > 1 and not any?(fun(t) class-holding(t) eq *integer*, routes[1].argument-types) and
    (*compilation*.makes-floats? or not mentions?(*float*)) and
    (reached?(#..) or reached?(#range) or not mentions?(language-type(#range))) and
    (reached?(#stack) or not mentions?(language-type(#stack)))

;; As goes-on?, but it also knows that a big integer is no subscript of a list. If the way that takes one could return, it would
;; cost the loop around it its registers.
def may-succeed?(d is dispatch)
  def only = length(d.routes) = 1 and d.routes[0]
  def only-big-misses? = only and access-for(only) and not only.tests[0] and integral?(d.argument-types[1])
  goes-on?(d) and not (only-big-misses? and *compilation*.library-intact? and empty?(unrouted-methods(d)))

;; Dispatches whose C# would be the same share it. A switch has cases only for the classes that its arguments can have.
def dispatcher-key(d is dispatch, wanted)
  def kind(t) if t is outline and not *checked?* then representation(t) else t
  [*compilation*, d.called, d.fallback, may-succeed?(d), plain-equality?(d), kind(wanted), map(kind, d.argument-types),
   may-switch?(d) and map(by-classes, d.argument-types),
   for r in d.routes collect [r.implementation, r.tests, r.chosen-version, access-for(r), map(kind, r.argument-types)]]

def dispatcher-for(d is dispatch, wanted)
  ensure(*unit*.dispatchers, dispatcher-key(d, wanted), fun() write-dispatchers(d, wanted))

;; The likely routes go in a small method for the JIT to inline, and the others in one that it leaves alone.
def write-dispatchers(d is dispatch, wanted)
  def result-type = type-wanted(wanted)
  def fragments = for i => t in d.argument-types collect fragment(#"a?i", t, true)
  def places = (if compiling-language?() then [] else ["place"]) + (if *checked?* then ["at"] else [])
  def passed = map(csharp, fragments) + places
  def parameters = (for f in fragments collect #"?(representation(f.value-type)) ?(f.csharp)") + map("long " + _, places)
  def return(f) deliver(as-wanted(f, wanted), destination(false, result-type))

  def write-method(prefix, inlining, returned, write-body)
    write-method-later(prefix, d.called.name, fun(label)
      write-attribute(inlining, *compilation*.optimized-at-once?)
      if not inlining and *compilation*.optimized-at-once? then prepare-early(label)
      with *method*.check-place = "at" braced invocation-text(#"internal static ?returned ?label", parameters) write-body())

  def write-route(r, checks, optional: likely? = false)
    def conditions = for f in fragments, alternatives in checks if alternatives then collect class-test(f, alternatives)
    def condition = join(conditions, " && ")
    if empty?(conditions) then return(follow(d.called, r, fragments, "place"))
    elseif likely? then braced usually(condition) return(follow(d.called, r, fragments, "place"))
    else braced #"if (?condition)" return(follow(d.called, r, fragments, "place"))

  def write-fallback()
    def through() fall-back(d, fragments, "place")
    if may-succeed?(d) then return(through())
    elseif d.fallback and compiling-language?() and not *checked?* then line("throw ", shared-refusal(d.called, fragments), ";")
    elseif d.fallback
      def refusal = write-method("no", #never, "Exception", fun()
        line("return FaultException.Unreached(", verified-refusal(through()), ");"))
      line("throw ", invocation-text(refusal, passed), ";")

  def write-routes(chosen)
    for r in chosen write-route(r, r.tests)
    write-fallback()

  def ordered = in-likely-order(d.routes)
  def quick = min(length(ordered), if compiling-language?() or not likely-second?(ordered) then 1 else 2)
  def switch = switch-for(d)
  if switch
    write-method("d", false, representation(result-type), fun()
      write-switch(switch, d, fragments, write-route)
      write-routes(switch.other-routes))
  elseif d.routes[0].chosen-version and length(d.routes) > 1 or not may-succeed?(d) and quick = length(d.routes)
    write-method("d", length(d.routes) < (if compiling-language?() then 3 else *least-cases*) and #always,
                 representation(result-type), fun() write-routes(d.routes))
  else
    def slow = write-method("slow", #never, representation(result-type), fun()
      if goes-on?(d) and plain-equality?(d)
        braced #"if (?(unique-operand-test(fragments)))" return(identity-fragment(d, fragments))
      write-routes(drop(quick, ordered)))
    write-method("d", #always, representation(result-type), fun()
      for i from 0 below quick write-route(ordered[i], ordered[i].tests, i = quick - 1)
      return(fragment(invocation-text(slow, passed), result-type)))
