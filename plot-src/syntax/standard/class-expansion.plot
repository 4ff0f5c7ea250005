;; What a defclass expands into: the class, its accessors and its constructor.

def class-expansion(c, annotations)
  def o = c[#outline]
  def own = type-name(c[#name])
  def this = caller-name(#this)
  def first-index = o.slot-count - length(c[#slots])
  def steps = initialization(c, this, first-index)
  def initializer = not o.nothing-to-initialize? and
    functation(c[#name], *scope*, with-first-parameter(this, c[#parameters]), steps)
  def details = standard-call(#%list, quotation(o.facts), initializer or quotation(false), description(c))
  def supertypes = standard-call(#%list, map(type-name, c[#supertypes])...)
  def d = type-definition(*scope*, own, o, standard-call(#%define-class, own, supertypes, details))
  def accessors = flatten(for i => slot in c[#slots] collect accessors-for(slot, own, first-index + i))
  def allocation = variable-definition(local-scope(*scope*), this, standard(#$anything), standard-call(#%allocate, own, o.slot-count))
  def constructors = if o.abstract? then []
                     else [define-method(method-head(c[#constructor], c[#parameters]), false, scopation(*scope*, allocation, steps, this), [])]
  collation(run-annotations(d, annotations, #[abstract, intrinsic]), accessors..., constructors..., own)

def with-first-parameter(n, p is parameter-list) %parameter-list([untyped(n)] + p._required, p._optional, p._keys, p._rest, [])

;;; Initialization

def initialization(c, this, first-index)
  def slots = for i => slot in c[#slots] if slot[#value] or slot[#length]
    collect with *place* = slot[#place]
      standard-call(#%write-slot, this, first-index + i, quotation(bare(slot[#name])), initial-contents(c, slot))
  collation(superclass-initialization(c, this), slots..., c[#init]...)

def superclass-initialization(c, this)
  def above = c[#outline].parent
  def superclass = above and type-name(find-first(fun(n) supertype-outline(n) eq above, c[#supertypes]))
  def initializer = above and standard-call(#%initializer, superclass)
  def p = c[#parameters]
  def passed = c[#passed]
  if not above or above.nothing-to-initialize?
    if passed and not empty?(passed._arguments) then fail-at(*place*, #"the class ?(above.name) takes no arguments")
    quotation(false)
  elseif passed then call-of(initializer, [this] + passed._arguments, passed._spread-flags << 1)
  elseif not above.more-parameters and length(above.required-names) + above.optional-count <= length(p._required)
    invocation(initializer, this, map(name, %sublist(p._required, 0, length(above.required-names) + above.optional-count))...)
  else
    def pairs = flatten(for v in p._keys or [] collect [quotation(bare(v.name)), v.name])
    def received = standard-call(#%list, map(name, p._required + p._optional)..., pairs...)
    standard-call(#%initialize-superclass, superclass, this, received, if p._rest then p._rest.name else standard-call(#%list))

def initial-contents(c, slot)
  def subscript = caller-name(#i)
  def checked(e) if unrestricted?(slot[#type]) then e else standard-call(#%check, e, slot[#type])
  def parameter? = any?(fun(v) unplain(v.name) eq subscript, all-parameters(c[#parameters]))
  if not slot[#length] then if slot[#from-parameter, default: false] then slot[#value] else checked(slot[#value])
  elseif not slot[#value] then standard-call(#%blank-slot, slot[#length])
  elseif not parameter? and mentions?(slot[#value], subscript)
    standard-call(#%tabulate-slot, slot[#length],
                  functation(slot[#name], *scope*, simple-parameters([untyped(subscript)]), checked(slot[#value])))
  else standard-call(#%fill-slot, slot[#length], slot[#value], slot[#type], quotation(bare(slot[#name])))

;; Whether an expression uses a name that it does not define itself.
def mentions?(e, n)
  def defines?(d) defined-names(d).has?(n)
  if e is name then unplain(e) eq n
  elseif e is scopation and any?(defines?, definitions-in(e.body)) then false
  elseif e is functation and any?(fun(v) unplain(v.name) eq n, all-parameters(e.parameter-list)) then false
  else any?(mentions?(_, n), subexpressions(e))

;;; Accessors

def accessors-for(slot, own, index)
  def owner = typed-variable(fresh-name(#object), own)
  def subscript = typed-variable(fresh-name(#subscript), standard(#$integer))
  def new = typed-variable(fresh-name(#value), slot[#type])
  def label = bare(slot[#name])
  def accessor(n, parameters, make-access)
    def access = with *place* = 0 make-access()
    access._slot-index := index
    access._slot-type := if slot[#length] then standard(#$array) else slot[#type]
    with *place* = slot[#place] define-method(method-head(n, simple-parameters(parameters)), [[#sealed]], access, #[sealed])
  def subscripts = if slot[#length] then [subscript] else []
  def element = slot[#length] and subscript.name
  def methods = stack(accessor(slot[#name], [owner], fun() slot-reference(owner.name, label)))
  if element then push(methods, accessor(slot[#name], [owner, subscript], fun() slot-reference(owner.name, label, element)))
  if slot[#assignable]
    push(methods, accessor(setter-name(slot[#name]), [owner, subscripts..., new], fun() slot-assignment(owner.name, label, new.name, element)))
  methods

;;; Reflection

;; A function that lists the types of the required parameters, and what library/reflection.plot needs of each slot.
def description(c)
  def as-list(items) standard-call(#%list, items...)
  def slots = for slot in c[#slots]
    collect as-list([slot[#type], quotation(slot[#assignable] and true), quotation(slot[#value]), quotation(slot[#length])])
  def types = map(type, c[#parameters]._required)
  if empty?(slots) and empty?(types)
    quotation(false)
  else functation(#describe, *scope*, simple-parameters([]), as-list([as-list(types), as-list(slots)]))
