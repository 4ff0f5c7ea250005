;; The program's own classes. In a closed program a slot holds only what some term stores in it, and one that every
;; constructor fills before anything can see the instance needs no check for a value.

export: defclass class-plan (slot-count)
  initializer := false                  ; the procedure that its subclasses call
  initializer-exposed? := false         ; whether one calls it with arguments that are not known until then
  filled is stack = stack()             ; the numbers of the slots that its constructor surely fills
  cells is list = for i from 0 below slot-count collect type-cell()
  unset-slots is stack = stack()
  csharp-name := false

export: def plan-of(o is outline) ensure(*compilation*.class-plans, o, fun() class-plan(o.slot-count))

;; The outline of the class that a term names, if the program defines that class globally; otherwise false.
export: def own-class-named(t is term) t is global-reference and own?(t.target) and outline-in(t.target)

export: def own-class?(o) o and o.defined-by and own?(o.defined-by)

;;; Initialization

;; The superclass's initializer, if a call is one of that and can be direct; otherwise false.
def initializer-called(t is call)
  def o = calls-language?(t.callee, #%initializer) and own-class-named(t.callee.operands[0])
  def p = o and (*compilation*.closed? or compiling-language?()) and plan-of(o).initializer
  p and p.accepts?(length(t.operands)) and p

;; Finds each class's initializer and constructor.
def plan-classes(t is term)
  def o = t is call and not empty?(t.operands) and own-class-named(t.operands[0])
  if calls-language?(t, #%define-class)
    if not o then *compilation*.infers-slots? := false
    elseif t.operands[2] is call then note-initializer(o, t.operands[2].operands[1], t.operands[0])
  elseif o and (calls-language?(t, #%initializer) or calls-language?(t, #%initialize-superclass))
    plan-of(o).initializer-exposed? := true
  elseif t is scopation-term then note-constructor(t)
  elseif (calls-language?(t, #%read-slot) or calls-language?(t, #%write-slot)) and not own-class?(slot-subject(t))
    *compilation*.infers-slots? := false
  for part in (if t is call and initializer-called(t) then t.operands else subterms(t)) plan-classes(part)

def note-initializer(o is outline, p is term, class-term)
  if p is procedure
    p.locals[0].declared-as := class-term
    if p.rest? and p.inside is call and p.inside.callee is procedure then p.inside.callee.locals[0].declared-as := class-term
    *compilation*.initializers[p] := plan-of(o)
    plan-of(o).initializer := p

def only-called-directly?(p is procedure)
  def plan = get(*compilation*.initializers, p)
  plan and *compilation*.closed? and not plan.initializer-exposed?

def note-constructor(t is scopation-term)
  def first-step = t.inside is collation-term and t.inside.steps[0]
  def o = first-step is binding and calls-language?(first-step.bound-to, #%allocate) and
    own-class-named(first-step.bound-to.operands[0])
  if o
    def numbers = plan-of(o).filled
    first-step.target.declared-as := first-step.bound-to.operands[0]
    every?(fills-unseen?(_, first-step.target, numbers), drop(1, t.inside.steps))
    for i from 0 below o.slot-count if not numbers.has?(i) then push(plan-of(class-declaring(o, i)).unset-slots, i)

def mentions-local?(t is term, v) t is local-reference and t.target eq v or any?(mentions-local?(_, v), subterms(t))

;; Adds the slots of this that a step fills. Returns false, and stops, where other code might see the instance.
def fills-unseen?(t is term, this, filled)
  def on-this? = t is call and not empty?(t.operands) and t.operands[0] is local-reference and t.operands[0].target eq this and
    not any?(mentions-local?(_, this), drop(1, t.operands))
  def inherited = on-this? and initializer-called(t)
  if t is collation-term or scopation-term then every?(fills-unseen?(_, this, filled), subterms(t))
  elseif on-this? and calls-language?(t, #%write-slot) and t.operands[1] is constant then push(filled, t.operands[1].datum)
  elseif inherited then fills-unseen?(inherited.inside, inherited.locals[0], filled)
  else not mentions-local?(t, this)

;;; Types

;; The class whose slot a call reads or writes, as its accessor, initializer or constructor declares it. The inferred type
;; would not do: it may widen to a class that lacks the slot, and where a slot lies must not depend on that.
export: def slot-subject(t is call)
  def v = not empty?(t.operands) and t.operands[0] is local-reference and t.operands[0].target
  v and v.declared-as and own-class-named(v.declared-as) or *anything*

export: def class-declaring(o is outline, number) if o.parent.slot-count > number then class-declaring(o.parent, number) else o

;; The class that declares a slot of an object, if the slot's type is inferred; otherwise false.
export: def inferred-owner(subject is outline, number)
  def o = *compilation*.infers-slots? and subject.slot-count > number and class-declaring(subject, number)
  own-class?(o) and o

export: def may-be-unset?(subject is outline, number)
  def o = inferred-owner(subject, number)
  not o or plan-of(o).unset-slots.has?(number)

def slot-type(subject is outline, number, declared)
  def o = inferred-owner(subject, number)
  def wanted = declared and alternatives-named(declared)
  if o then read-type(plan-of(o).cells[number])
  elseif wanted then narrowed(*anything*, wanted)
  else *anything*

def note-slot-store(subject is outline, number, stored)
  def o = inferred-owner(subject, number)
  if o then widen(plan-of(o).cells[number], stored)
  stored
