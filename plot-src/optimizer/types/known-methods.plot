;; What the optimizer knows of a function's methods, and which of them is the more specific.

;; Wants has, for each positional parameter, its type's alternatives or false. The implementation is a procedure,
;; a foreign term, a slot-reader, a keyed-entry, or false if it cannot be called directly.
export: defclass known-method
  wants is list
  required-count is integer
  more-parameters
  sealed?
  implementation
  further-wants is list                 ; the same for each key parameter, or for a rest parameter that has a type
  compiled                              ; for one of the language's that checks nothing itself, the method; otherwise false
  ordinal is integer                    ; its position among the function's methods
  own-shape                             ; false for one of the running language's

export: defclass slot-reader
  reading-class
  slot-number is integer
  slot-name is simple-name
  slot-type-term is term

;; Several ranges together may hold a type that none of them holds alone, which only run time works out.
def parameter-alternatives(t is term)
  def wanted = alternatives-named(t)
  wanted and length(filter(fun(w) w is interval, wanted)) < 2 and wanted

def known-method-of(t is installation, number)
  def wants = map(parameter-alternatives, t.type-terms)
  def accessor? = t.slot-read or t.method-code is procedure and t.method-code._place = t._place and writes-slot?(t.method-code)
  ; An instance shows that its class's accessors are there, unless the class's definition may have been skipped.
  def sure? = compiling-language?() or defined-in-time?(t.target) or accessor? and not facts-about(t.target).irregular?
  def how = if t.slot-read then wants[0] and slot-reader(wants[0][0], t.slot-read...) else t.method-code
  known-method(%sublist(wants, 0, t.shape[1]), t.shape[0], t.shape[2], t.shape[3], sure? and how, drop(t.shape[1], wants),
               false, number, t.shape)

def writes-slot?(p is procedure) calls-language?(p.inside, #%write-slot)

;; A method of the running language. Only the runtime's are sure to be there, and to come first, when the program runs.
def known-method-of(m is method, number)
  def reachable? = m.language-label = "runtime"
  def form = reachable? and m.inline-form
  def wanted(t) every?(fun(each) each is class or protocol, alternatives(t)) and map(outline-of, alternatives(t))
  def wants = map(wanted, %types(m))
  known-method(%sublist(wants, 0, m.most-positional), m.least-arguments, m.further-arguments, m.sealed-method?,
               form and foreign(form..., 0), drop(m.most-positional, wants),
               reachable? and length(wants) = m.most-positional and m, number, false)

export: def methods-of(g is global)
  def known = facts-about(g)
  if not known.all-methods
    known.all-methods := for i => m in inherited-methods(g) + visible-installations(g) collect known-method-of(m, i)
    known.takes-keys? := any?(fun(m) m.more-parameters is list, known.all-methods)
  known.all-methods

export: def installing-label(t is installation) t.shape[7]

export: def visible-installations(g is global)
  def all = facts-about(g).installations
  if compiling-language?() then filter(fun(t) member?(installing-label(t), *compilation*.visible-labels), all) else all

export: def inherited-methods(g is global)
  def content = not own?(g) and %filled?(g._cell) and %content(g._cell)
  if content and %generic?(content) then filter(fun(m) m.module-path = "plot", %methods(content)) else []

;; What a method wants of an argument; false if that is not known, as after a keyword that is not.
export: def wanted-at(m is known-method, i)
  if i < length(m.wants) then m.wants[i]
  elseif m.more-parameters is list then false
  elseif empty?(m.further-wants) then [*anything*]
  else m.further-wants[0]

export: def could-apply?(m is known-method, types)
  length(types) >= m.required-count and (length(types) <= length(m.wants) or m.more-parameters) and
    every?(fun(i) not wanted-at(m, i) or not surely-apart?(types[i], wanted-at(m, i)), 0 .. length(types) - 1)

;; A method with key parameters, as it is to a call with these keywords, which are false where they are not constant.
;; False if it cannot apply.
def for-keywords(m is known-method, keywords)
  def extra = drop(min(length(m.wants), length(keywords)), keywords)
  def given = for i from 0 below length(extra) by 2 collect extra[i]
  def added() flatten(for word in given collect [[*anything*], m.further-wants[position(word, m.more-parameters)]])
  if not (m.more-parameters is list) or not m.own-shape or given.has?(false) then m
  else
    length(extra) & 1 = 0 and every?(m.more-parameters.has?(_), given) and
      known-method(m.wants + added(), m.required-count, #rest, m.sealed?,
                   entry-for-keywords(m, length(keywords) - length(extra), given), [], false, m.ordinal, m.own-shape)

def routable?(m is known-method)
  m.implementation and not m.more-parameters is list and every?(fun(wanted) wanted, m.wants + m.further-wants)

;;; Specificity, for a call with so many arguments

def at-every-argument?(holds, a, b, count)
  every?(fun(i) wanted-at(a, i) and wanted-at(b, i) and every?(holds(_, wanted-at(b, i)), wanted-at(a, i)), 0 .. count - 1)

def narrower?(a, b, count) at-every-argument?(surely-within?, a, b, count)

def exclusive?(a, b, count)
  any?(fun(i) wanted-at(a, i) and wanted-at(b, i) and every?(surely-apart?(_, wanted-at(b, i)), wanted-at(a, i)), 0 .. count - 1)

def only-required?(m is known-method) m.required-count = length(m.wants) and not m.more-parameters

;; Not being surely within a type is being surely outside it, unless that is a protocol which may gain members.
def may-be-narrower?(a, b, count)
  def may-hold?(t, wanted)
    surely-within?(t, wanted) or not (protocols-fixed?() or compiling-language?()) and any?(protocol?, wanted)
  at-every-argument?(may-hold?, a, b, count)

;; The earliest sealed method wins wherever it applies, since not every rival can be refused when it is defined.
def outranks?(a, b, count)
  (not b.sealed? or a.sealed? and a.ordinal < b.ordinal) and narrower?(a, b, count) and
    (not may-be-narrower?(b, a, count) or a.only-required? and not b.only-required?)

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
  def ranks = dictionary()
  def rank(m) ensure(ranks, m, fun() length(filter(outranks?(_, m, count), methods)))
  every?(fun(a) routable?(a), methods) and every?(fun(a) every?(comparable?(a, _), methods), methods) and
    sort(methods, fun(a, b) rank(a) < rank(b))
