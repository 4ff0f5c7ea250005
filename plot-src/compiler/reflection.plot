;; Classes as objects: asking about them, and making them at run time.

;; The language has a few classes of its own between those that programs know.
def hidden-class?(c) c eq $vector

;; The classes that the kernel or the optimizer represents in its own way, which cannot have subclasses.
export: def *closed-classes* = #[boolean, true, false, integer, ratio, float, character, string, simple-name, keyword, list,
                                 stack, function, method, class, protocol]

;; Whether an outline is that of the language's own class of some name.
export: def language-class?(o is outline, n) o.name eq n and o.defined-by and built-in?(o.defined-by)

export: def closed-class?(o is outline) any?(language-class?(o, _), *closed-classes*)

;; The class that c extends, or false for $anything.
export-plot: def superclass(c is class)
  def above = superclass-of(c)
  if hidden-class?(above) then superclass(above) else above

;; The protocols that t names as its own supertypes.
export-plot: def protocols(t is class or protocol)
  flatten(for s in %supertypes(t) collect if s is protocol then [s] elseif hidden-class?(s) then protocols(s) else [])

;; What a class says about one of its slots.
export-plot: defclass slot-specifier (name is name, type is type, key: assignable is boolean, initial-value, length)
  name = name
  type is type := type
  assignable = assignable
  initial-value = initial-value
  length = length

def *slot-specifiers* = dictionary()

;; A program can change a specifier's type, but compiled code goes on relying on the one that the class declared.
def *declared-slot-types* = dictionary()

;; The slot-specifiers of the slots that a class declares itself.
export-plot: def slots(c is class)
  def describe(label, [t, writable?, initial, count])
    def specifier = slot-specifier(label, t, assignable: writable?, initial-value: initial, length: count)
    *declared-slot-types*[specifier] := t
    specifier
  def made = ensure(*slot-specifiers*, c, fun()
    def described = description-of(c)
    if c eq $anything then [slot-specifier(#class, $class)]
    elseif described then map(describe, outline-of(c).own-slot-names, described[1])
    else [])
  list-of(made)

;; What a made class keeps for its subclasses: see standard/toolkit/made-classes.plot.
export: defclass class-recipe
  recipe-parameters
  recipe-arguments
  recipe-init
  recipe-module is module
  followed? := false

def *class-recipes* = dictionary()

;; False unless `class` made the class.
export: def recipe-for(c is class) get(*class-recipes*, c)

;; Makes a class, without a constructor or accessors. The key arguments but abstract serve when it gets a subclass.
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
  if any?(fun(n) parent eq %content(own-global(language-module("runtime"), type-name(n))._cell), *closed-classes*)
    refuse(#"the built-in class ?(parent.name) cannot have subclasses")
  for i => n in labels if n eq #class or position(n, labels) < i or all-slot-names(parent).has?(n)
    refuse(#"the slot ?n is declared twice")
  def facts = class-facts(outline-of(parent).slot-count + length(labels), labels, abstract, [], 0, false, true)
  def made = %define-class(%new-class(bare(label), false), distinct([parent, supertypes...]), [facts, false, false])
  *slot-specifiers*[made] := list-of(slot-specifiers)
  *class-recipes*[made] := class-recipe(parameter-list, superclass-arguments, init, *module*)
  made

;;; Slots by name, for P-expressions that are made by hand

def slot-index(x, label)
  def i = %last-index(label, all-slot-names(x.class))
  if i < 0 then signal(no-method-error(#"?(brief(x)) has no slot ?label")) else i

export: def %read-named-slot(x, label, optional: subscript)
  def contents = %read-slot(x, slot-index(x, label), label)
  if subscript then %read-element(%check(contents, $slot-array), %check(subscript, $integer), label) else contents

export: def %write-named-slot(x, label, new, optional: subscript)
  def index = slot-index(x, label)
  def declared(c) c and (find-first(fun(s) s.name eq label, c.slots) or declared(c.superclass))
  def specifier = declared(x.class)
  if not specifier.assignable or (subscript and true) ~eq (specifier.length and true)
    signal(no-method-error(#"the slot ?label of ?(brief(x)) cannot be assigned in this way"))
  %check(%check(new, specifier.type), *declared-slot-types*[specifier, default: $anything])
  if subscript then %write-element(%slot(x, index), %check(subscript, $integer), new) else %write-slot(x, index, label, new)

;;; Printing

def prints-slot?(x is compound-expression or collation or typed-variable or parameter-list or argument-list or
                   token-stream or scope, label)
  not (label eq #scope or starts-with?(label.spelling, "_"))
