;; Classes as objects: asking about them, and making them at run time.

;; The class of which x is a direct instance.
export: def class(x is anything) : sealed if x is integer then $integer else %class-of(x)

def name(t is class or protocol) %class-name(t)

;; The language has a few classes of its own between those that programs know.
def hidden-class?(c) c eq $vector

;; The class that c extends, or false for $anything.
export: def superclass(c is class)
  def above = superclass-of(c)
  if hidden-class?(above) then superclass(above) else above

;; The protocols that t names as its own supertypes.
export: def protocols(t is class or protocol)
  flatten(for s in %supertypes(t) collect if s is protocol then [s] elseif hidden-class?(s) then protocols(s) else [])

;; What a class says about one of its slots.
export: defclass slot-specifier (name is name, type is type, key: assignable is boolean, initial-value, length)
  name = name
  type is type := type
  assignable = assignable
  initial-value = initial-value
  length = length

def description-of(c is class) %details(c)[2] and %details(c)[2]()

def *slot-specifiers* = dictionary()

;; The slot-specifiers of the slots that a class declares itself.
export: def slots(c is class)
  def describe(label, facts) slot-specifier(label, facts[0], assignable: facts[1], initial-value: facts[2], length: facts[3])
  def made = ensure(*slot-specifiers*, c, fun()
    def described = description-of(c)
    if c eq $anything then [slot-specifier(#class, $class)]
    elseif described then map(describe, outline-of(c).own-slot-names, described[1])
    else [])
  list-of(made)

def %parameter-type(c, i)
  def described = description-of(c)
  if described then described[0][i] else $anything

;; The positional arguments that were supplied, and then any others.
def %supplied(positional, others)
  (for i from 0 below length(positional), while %set?(%element(positional, i)) collect positional[i]) + others

;; Gives a superclass the arguments that its subclass received, less any that it has no use for.
def %initialize-superclass(c, this, arguments)
  def o = outline-of(c)
  def fixed = min(length(arguments), length(o.required-names) + o.optional-count)
  def keyed = for i from fixed below length(arguments) - 1
    if o.more-parameters is list and o.more-parameters.has?(arguments[i]) then collect [arguments[i], arguments[i + 1]]
  %initializer(c)(this, (if o.more-parameters eq #rest then arguments else %sublist(arguments, 0, fixed) + flatten(keyed))...)

;; Makes a class, without a constructor or accessors.
def class(label is name, supertypes is collection, slot-specifiers is collection,
          key: abstract is boolean, init is expression or false, intrinsic is name or false,
               parameter-list is parameter-list or false, superclass-arguments is argument-list or false)
  def refuse(why) signal(class-error(#"cannot make the class ?label: ?why"))
  def classes = filter(fun(t) t is class, supertypes)
  def parent = if empty?(classes) then $anything else classes[0]
  def labels = for s in slot-specifiers
    collect if s is slot-specifier then bare(s.name) else refuse(#"?(brief(s)) is not a slot-specifier")
  for t in supertypes if not t is class or protocol then refuse(#"?(brief(t)) is neither a class nor a protocol")
  if length(classes) > 1 then refuse("it can have only one superclass")
  if any?(fun(n) parent eq %content(language-global(type-name(n))._cell), *closed-classes*)
    refuse(#"the built-in class ?(parent.name) cannot have subclasses")
  for i => n in labels if n eq #class or position(n, labels) < i or all-slot-names(parent).has?(n)
    refuse(#"the slot ?n is declared twice")
  def facts = class-facts(outline-of(parent).slot-count + length(labels), labels, abstract, [], 0, false, true)
  def made = %define-class(%new-class(bare(label), false), distinct([parent, supertypes...]), [facts, false, false])
  *slot-specifiers*[made] := list-of(slot-specifiers)
  made

;;; Slots by name, for P-expressions that are made by hand

def slot-index(x, label)
  def i = %last-index(label, all-slot-names(x.class))
  if i < 0 then signal(no-method-error(#"?(brief(x)) has no slot ?label")) else i

def %read-named-slot(x, label, optional: subscript)
  def contents = %read-slot(x, slot-index(x, label), label)
  if subscript then %read-element(%check(contents, $slot-array), %check(subscript, $integer), label) else contents

def %write-named-slot(x, label, new, optional: subscript)
  def index = slot-index(x, label)
  def declared(c) c and (find-first(fun(s) s.name eq label, c.slots) or declared(c.superclass))
  def specifier = declared(x.class)
  if not specifier.assignable or (subscript and true) ~eq (specifier.length and true)
    signal(no-method-error(#"the slot ?label of ?(brief(x)) cannot be assigned in this way"))
  %check(new, specifier.type)
  if subscript then %write-element(%slot(x, index), %check(subscript, $integer), new) else %write-slot(x, index, label, new)
