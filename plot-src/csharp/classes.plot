;; C# for classes: where their slots lie, and tests of membership.
;;
;; Instances normally have the kernel's layouts, with a Value for each slot. Where the types of slots are inferred, each
;; of the program's classes is a C# class instead, whose fields hold their values unboxed.

;; How many slots of an instance the kernel keeps in fields.
def *slot-fields* = 8

def own-layout?(o is outline) lays-out-by-types?() and o.slot-count > 0 and inferred-owner(o, 0)

def field-type(o is outline, number)
  def held = plan-of(o).cells[number].held-type
  if *checked?* or may-be-unset?(o, number) then type-join(held, *unset*) else held

;; The C# class of a class with its own layout.
def layout-for(o is outline)
  def declaring = class-declaring(o, o.slot-count - 1)
  def plan = plan-of(declaring)
  plan.csharp-name or write-layout(declaring, plan.csharp-name := member-name("C", declaring.name))

def write-layout(o is outline, label)
  def own-slots = o.parent.slot-count .. o.slot-count - 1
  write-later(fun()
    braced #"internal class ?label(int id) : ?(if o.parent.slot-count > 0 then layout-for(o.parent) else \"Record\")(id)"
      for i in own-slots line("public ", representation(field-type(o, i)), " s", i, ";")
      def reads = for i in own-slots collect #"?i => ?(as-value(fragment(#\"s?i\", field-type(o, i)))), "
      line("public override Value Slot(long i) => i switch { ", reads..., "_ => base.Slot(i) };"))
  label

;; A fragment that can be read or assigned.
def slot-fragment(subject is fragment, subject-type is outline, number)
  def o = inferred-owner(subject-type, number)
  if o and own-layout?(o)
    fragment(#"?(cast-text(subject, layout-for(o))).s?number", field-type(o, number), false, subject.depth + 1)
  elseif number < *slot-fields*
    fragment(#"?(cast-text(subject, string(\"Instance\", number + 1))).Slot?number", *anything*, false, subject.depth + 1)
  else fragment(#"Instance.Slot(?(cast-text(subject, \"WideInstance\")), ?number)", *anything*, false, subject.depth + 1)

def read-slot(subject is fragment, subject-type is outline, number, label, place)
  def f = slot-fragment(subject, subject-type, number)
  if not may-be-unset?(subject-type, number) then verified-set(f)
  elseif compiling-language?()
    fragment(#"?(f.csharp).Checked(K, ?(name-entry(label)))", *anything*, false, f.depth)
  else checked-fragment(f, label, place)

def write-slot(subject is fragment, subject-type is outline, number, new is fragment)
  def f = slot-fragment(subject, subject-type, number)
  fragment(assignment-text(f, new), f.value-type, false, 1 + max(f.depth, new.depth))

;; A new instance. Slots that its constructor is about to fill are not marked unset first.
def allocation(class-term is term, class-fragment is fragment, count)
  def o = own-class-named(class-term)
  def unfilled = for i from 0 below count if *checked?* or not (o and plan-of(o).filled.has?(i)) then collect i
  def made(layout, fields) fragment(#"((Datum)new ?layout(?(class-number-text(o.defined-by))) { ?(commas(fields)) })", o)
  def unset-text(i) represented(fragment("Value.Unset", *anything*), field-type(class-declaring(o, i), i))
  if o and own-layout?(o) then made(layout-for(o), for i in unfilled collect #"s?i = ?(unset-text(i))")
  elseif o and count <= *slot-fields*
    made(if count = 0 then "Instance" else #"Instance?count", for i in unfilled collect #"Slot?i = Value.Unset")
  else fragment(#"Instance.Make(?(as-value(class-fragment)).Class.Id, ?count)", *anything*)

;;; Tests

def *kernel-classes* = [#character => "Character", #string => "String", #simple-name => "SimpleName", #list => "List",
                        #stack => "Stack", #function => "Function"]

def class-number-of(f is fragment) (if representation(f.value-type) = "Datum" then f.csharp else as-value(f)) + ".ClassId"

def class-test(f is fragment, alternatives)
  def text = as-reference(f)
  def has-number(number)
    if representation(f.value-type) = "Datum" then #"(?(text).ClassId == ?number)" else #"Datum.Is(?text, ?number)"
  def test-for(o)
    def g = o.defined-by or language-global(type-name(o.name))
    def built-in = language-name(g) and get(*kernel-classes*, o.name)
    if o eq *small* then #"(?text == null)"
    elseif o eq *float* then #"(?text == Tag.Float)"
    elseif o eq *false* then #"(?text == Tag.False)"
    elseif o eq *boolean* then #"(?text is { ClassId: BuiltIn.True or BuiltIn.False })"
    elseif built-in then has-number("BuiltIn." + built-in)
    elseif language-class?(o, #vector) then #"Datum.IsVector(?text)"
    elseif *compilation*.closed? and own?(g) and not o.protocol? and not o.subclassed? then has-number(class-number-text(g))
    else #"?(class-text(g)).Includes(?(class-number-of(f)))"
  def tests = for o in alternatives collect if o is interval then interval-test(f, o) else test-for(o)
  if length(tests) = 1 then tests[0] else string("(", join(tests, " || "), ")")

def interval-test(f is fragment, t is interval)
  def bound(n) if n is float then if n < 0 then "long.MinValue" else "long.MaxValue" else datum-text(n)
  invocation-text("Integers.Within", [as-value(f), bound(t.low), bound(t.high)])

def class-number-text(g is global)
  ensure(*unit*.class-fields, g, fun()
    def field = member-name("id", g.name)
    add-field("readonly int ", field, " = ", class-text(g), ".Id")
    field)
