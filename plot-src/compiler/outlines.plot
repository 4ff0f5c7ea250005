;; What the compiler knows of a class or protocol, as data: the class itself may not exist until the program runs.
;; The optimizer uses outlines as its static types too.
;;
;; At run time a class keeps the same facts in its details, a list of: the facts, a function that initializes an
;; instance, and a function that describes its parameters and slots. A protocol's details are false.

defclass outline (name, protocol?, parent, facts)
  name is simple-name = name
  protocol? = protocol?
  parent = parent                       ; the outline of the superclass, or false
  facts is list = facts
  required-parameters := false          ; these four are for a class in the source being compiled, as it was written
  written-slot-names := false
  written-in := false                   ; its module
  written-within := false               ; its block, or else its module
  promised := []                        ; the outlines of its protocols
  requirements := []                    ; for a protocol, its method heads
  defined-by := false                   ; the global that holds it
  subclassed? := false

;; Bare? says that initializing an instance has nothing to do.
def class-facts(count, labels, abstract?, required, optional, more, bare?)
  [count, labels, abstract?, required, optional, more, bare?]

def slot-count(o is outline) o.facts[0]         ; with the inherited ones
def own-slot-names(o is outline) o.facts[1]
def abstract?(o is outline) o.facts[2]
def required-names(o is outline) o.facts[3]     ; false for a _, and for one that is private to a macro's expansion
def optional-count(o is outline) o.facts[4]
def more-parameters(o is outline) o.facts[5]
def nothing-to-initialize?(o is outline) o.facts[6]

def *protocol-facts* = class-facts(0, [], true, [], 0, false, true)

def *outlines* = dictionary()

def superclass-of(c is class) find-first(fun(t) t is class, %supertypes(c))

def outline-of(p is protocol) ensure(*outlines*, p, fun() outline(%class-name(p), true, false, *protocol-facts*))

def outline-of(c is class)
  ensure(*outlines*, c, fun()
    def above = superclass-of(c)
    outline(%class-name(c), false, above and outline-of(above), if %details(c) then %details(c)[0] else *protocol-facts*))

def inherited-slot-names(o) if o then inherited-slot-names(o.parent) + o.own-slot-names else []

def all-slot-names(c is class) inherited-slot-names(outline-of(c))

def descends?(o, ancestor) o and (o eq ancestor or descends?(o.parent, ancestor))
