;; C# for every term but calls and procedures.
;;
;; express(t) returns a fragment for a term's value. emit(t, d) writes statements that take the value to a destination,
;; which is false if it is not wanted. Each kind of term defines whichever is natural, and gets the other from it.

;; A C# variable, or with no name the method's result.
defclass destination
  target-variable
  value-type

;; Where an exit goes: a destination for its values, and a C# label.
defclass exit-target
  exit-destination
  exit-label is string

def deliver(f is fragment, d)
  if not d
    if not f.stable? then line("_ = ", as-type(f, settled(f.value-type)), ";")
  elseif d.target-variable then line(d.target-variable, " = ", as-type(f, d.value-type), ";")
  else line("return ", as-type(f, d.value-type), ";")

def returns?(d) d and not d.target-variable

def new-destination(t)
  def d = destination(local-name("t"), t)
  line(representation(t), " ", d.target-variable, " = default;")
  d

def fragment-in(d is destination) fragment(d.target-variable, d.value-type, d.value-type ~eq #many)

def emit(t is term, d)
  if *method*.by-statements eq t then error(#"the back end has no method of emit or express for the term ?(t.class.name)")
  deliver(express(t), d)

def express(t is term) express-by-statements(t)

def express-by-statements(t is term)
  def d = new-destination(t.static-type)
  *method*.by-statements := t
  emit(t, d)
  fragment-in(d)

;; A fragment of type boolean that says whether a term's value is true.
def express-test(t is term)
  def f = express(t)
  fragment(as-truth(f), *boolean*, f.stable?, f.depth)

;;; Constants and variables

def express(t is constant) constant-fragment(t.datum)

def constant-fragment(x)
  def unboxed? = x is small-integer or float or boolean
  retyped(fragment(datum-text(x), if unboxed? then type-of-datum(x) else *anything*, true), type-of-datum(x))

def variable-name(v is local) typed(v).csharp-name :=
  local-name(ensure(*unit*.variable-stems, bare(v.name), fun() "v" + clipped(csharp-identifier(bare(v.name)))))

;; The C# variable or field of a local: its value, or its box.
def storage-of(v is local)
  def p = *version*.code-term
  if residence-of(v).owner eq p then typed(v).csharp-name else #"self.f?(%last-index(v, p.usage.free))"

;; A local that may be unset is kept as a Value whatever its type.
def storage-type(v is local, t) if v.ever-checked? then *anything* else t

def box-class(v is local) #"Box<?(representation(storage-type(v, shared-type(v))))>"

def contents-of(v is local)
  def p = *version*.code-term
  if v eq p.usage.own-name
    if needs-self?(p) then fragment("((Value)self)", *anything*, true) else no-function()
  else fragment(storage-of(v) + (if boxed?(v) then ".Content" else ""), storage-type(v, stored-type(v)), not v._assignable?)

def checked-fragment(f is fragment, n, place)
  fragment(#"?(as-value(f)).Checked(?(datum-text(bare(n))), ?(place-literal(place)))", *anything*)

def express(t is local-reference)
  def f = contents-of(t.target)
  check-at(t._place)
  converted(if t.checked? then checked-fragment(f, t.target.name, t._place) else f, t.static-type)

;; A closed program keeps its values in static fields, unboxed where it can. Checked code has to see if one is unset.
def field-of(g is global)
  def known = facts-about(g)
  if not known.field-name and lays-out-by-types?() and not *checked?* and own?(g) and g._kind eq #value and settled?(g)
    known.field-name := member-name("g", g.name)
    add-field(representation(known.contents.held-type), " ", known.field-name)
  known.field-name

def global-contents(g is global, place)
  if g._kind eq #type then fragment(#"((Value)?(class-text(g)))", *anything*, true)
  elseif field-of(g) then fragment(field-of(g), facts-about(g).contents.held-type, not assignable?(g))
  elseif settled?(g) and not loaded-late?(g) then verified-set(fragment(cell-text(g) + ".Content", *anything*, not assignable?(g)))
  else fragment(#"?(cell-text(g)).Read(?(place-literal(place)))", *anything*)

def express(t is global-reference)
  check-at(t._place)
  converted(global-contents(t.target, t._place), t.static-type)

;; Whether a local is declared where it gets its value, rather than at the start of its block.
def declared-late?(v is local) not v.ever-checked? and not boxed?(v) and usage-of(v).bindings <= 1

def declare-local(v is local, f is fragment)
  line(representation(stored-type(v)), " ", variable-name(v), " = ", as-type(f, stored-type(v)), ";")

def store(v is local, f is fragment)
  if declared-late?(v)
    declare-local(v, f)
  elseif boxed?(v) then line("_ = ", assignment-text(contents-of(v), f), ";")
  else line(contents-of(v).csharp, " = ", as-type(f, contents-of(v).value-type), ";")

def store(g is global, f is fragment)
  if field-of(g)
    line("_ = ", assignment-text(global-contents(g, 0), f), ";")
  else line(cell-text(g), ".Content = ", as-value(f), ";")

def emit(t is binding, d)
  def defining? = compiling-language?() and not *version*.code-term.usage.outer and t.target is global and t.target._definition
  if defining? then line(heading-for(t.target.name, t.target._definition._place))
  def f = express(t.bound-to)
  def kept = if d then spilled(f) else f
  store(t.target, kept)
  if d then deliver(kept, d)

def express(t is binding)
  def f = spilled(express(t.bound-to))
  store(t.target, f)
  f

def emit(t is multiple-binding, d)
  def f = express(t.bound-to)
  def held = spilled(if f.value-type eq #many then fragment(#"Calls.Gather(?(f.csharp))", #many) else f)
  for i => v in t.targets store(v, nth-value(held, i))
  deliver(fragment("false", *false*, true), d)

def open-scopation(t is scopation-term)
  for v in t.locals if not declared-late?(v)
    if boxed?(v)
      line("var ", variable-name(v), " = new ", box-class(v), if v.ever-checked? then "(Value.Unset);" else "(default);")
    elseif v.ever-checked? then line("Value ", variable-name(v), " = Value.Unset;")
    else line(representation(stored-type(v)), " ", variable-name(v), " = default;")
  t.inside

def emit(t is scopation-term, d) emit(open-scopation(t), d)
def express(t is scopation-term) express(open-scopation(t))
def express-test(t is scopation-term) express-test(open-scopation(t))

;;; Control

def last-step(t is collation-term)
  for i from 0 below length(t.steps) - 1 emit(t.steps[i], false)
  t.steps[-1]

def emit(t is collation-term, d) emit(last-step(t), d)
def express(t is collation-term) express(last-step(t))
def express-test(t is collation-term) express-test(last-step(t))

;; If inference has decided a conditional, runs its test for effect and returns the term that is left; otherwise false.
def decided-branch(t is conditional-term)
  def tested = t.test.static-type
  def truth = truth-of-type(tested)
  if tested eq #none or truth ~eq #unknown
    emit(t.test, false)
    if tested eq #none then constant(false) elseif truth then t.consequent else t.alternate

def long-chain?(t, optional: links = 0) t is conditional-term and (links > 8 or long-chain?(t.alternate, links + 1))

def emit(t is conditional-term, d)
  def left = decided-branch(t)
  if left then emit(left, d)
  elseif returns?(d) or long-chain?(t) then emit-chain(t, d)
  else
    braced #"if (?(express-test(t.test).csharp))" emit(t.consequent, d)
    if d or not t.alternate is constant then braced "else" emit(t.alternate, d)

;; A chain of tests is written flat, however long it is.
def emit-chain(t is conditional-term, d)
  def done = not returns?(d) and local-name("done")
  def emit-link(link)
    def left = link is conditional-term and decided-branch(link)
    if left then emit-link(left)
    elseif link is conditional-term
      braced #"if (?(express-test(link.test).csharp))"
        emit(link.consequent, d)
        if done then line("goto ", done, ";")
      emit-link(link.alternate)
    else emit(link, d)
  emit-link(t)
  if done then line(done, ":;")

def express(t is conditional-term)
  if long-chain?(t) then express-by-statements(t) else express-conditional(t, express, t.static-type)

def express-test(t is conditional-term)
  if long-chain?(t) then fragment(as-truth(express-by-statements(t)), *boolean*)
  else express-conditional(t, express-test, *boolean*)

def express-conditional(t is conditional-term, express-branch, result-type)
  def left = decided-branch(t)
  if left
    converted(express-branch(left), result-type)
  else
    def condition = express-test(t.test)
    def yes, yes-lines = aside(fun() express-branch(t.consequent))
    def no, no-lines = aside(fun() express-branch(t.alternate))
    if empty?(yes-lines) and empty?(no-lines)
      nested(conditional-text(condition.csharp, as-type(yes, result-type), as-type(no, result-type)), result-type,
             [condition, yes, no])
    else
      def d = new-destination(result-type)
      braced #"if (?(condition.csharp))"
        add-lines(yes-lines)
        deliver(yes, d)
      braced "else"
        add-lines(no-lines)
        deliver(no, d)
      fragment-in(d)

def conditional-text(condition, yes, no)
  if yes = "false" and no = "true" then #"(!?condition)"
  elseif no = "false" then #"(?condition && ?yes)"
  elseif yes = "true" then #"(?condition || ?no)"
  else #"(?condition \? ?yes : ?no)"

def emit(t is loop, d)
  for v in t.locals, f in express-each(t.operands) declare-local(v, f)
  note-entry(t.inside, t._place)
  line(typed(t.target).csharp-name := local-name("loop"), ":;")
  emit(t.inside, d)

;; Gives some locals new values, all at once.
def step-locals(variables, fragments)
  def changed = for v in variables, f in fragments if f.csharp ~= typed(v).csharp-name then collect [v, f]
  def copies = for [_, f] in changed collect if length(changed) = 1 then f else spilled(fragment(f.csharp, f.value-type))
  for [v] in changed, f in copies line(typed(v).csharp-name, " = ", as-type(f, stored-type(v)), ";")

def emit(t is jump, d)
  def head = typed(t.target)
  step-locals(head.labeled-loop.locals, express-each(t.operands))
  note-entry(head.labeled-loop.inside, t._place)
  line("goto ", head.csharp-name, ";")

;; Runs a term into a new variable, and keeps any further values safe there.
def emit-held(t is term, d is destination)
  emit(t, d)
  if d.value-type eq #many then line(d.target-variable, " = Calls.Hold(", d.target-variable, ");")

def released(d is destination)
  if d.value-type eq #many then fragment(#"Calls.Release(?(d.target-variable))", #many) else fragment-in(d)

def emit(t is collation-first-term, d)
  def held = new-destination(t.guarded.static-type)
  emit-held(t.guarded, held)
  emit(t.afterward, false)
  deliver(released(held), d)

;; Not a finally block: that would run on top of the stack that is being left, which may be full.
def emit(t is sanitation-term, d)
  def held = new-destination(t.guarded.static-type)
  def leaving = local-name("leaving")
  line("Exception ", leaving, " = null;")
  braced "try" emit-held(t.guarded, held)
  line("catch (Exception e) { ", leaving, " = FaultException.Onward(e); }")
  emit(t.afterward, false)
  line("if (", leaving, " != null) throw ", leaving, ";")
  deliver(released(held), d)

def emit(t is exitation-term, d)
  if residence-of(t.target).escapes?
    def held = new-destination(#many)
    def exit = local-name("exit")
    line("var ", exit, " = new ExitFunction();")
    declare-local(t.target, fragment(#"((Value)?exit)", *anything*))
    braced "try"
      def end = local-name("end")
      with *method*.exit-block = exit-target(held, end) emit(t.inside, held)
      line(end, ": ", held.target-variable, " = Calls.Arrive(", held.target-variable, ", ", exit, ");")
    line("catch (ExitException e) when (e.Exit == ", exit, ") { ", held.target-variable, " = e.Held; }")
    line("finally { ", exit, ".IsOver = true; }")
    deliver(released(held), d)
  else
    def where = typed(t.target).landing := exit-target(d, local-name("left"))
    emit(t.inside, d)
    if not returns?(d) then line(where.exit-label, ":;")

def emit-leaving(t is call)
  def where = typed(t.callee.target).landing
  def fragments = express-each(t.operands)
  deliver(multiple-values(fragments), where.exit-destination)
  if not returns?(where.exit-destination) then line("goto ", where.exit-label, ";")
