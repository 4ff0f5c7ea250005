;; Enumerations as a macro. Each becomes a class with a fixed set of instances, so methods can select on it, and a
;; misspelt member is an undefined name before anything runs.

defclass enumerated : abstract
  label is name
  ordinal is integer

def string(member is enumerated) string(member.label)

def (a is enumerated) < (b is enumerated) a.ordinal < b.ordinal

;; The members of each enumeration, by its class.
def registry = dictionary()

def members(kind is class) registry[kind]

;; The member after this one. The last is followed by the first.
def successor(member is enumerated)
  def all = members(member.class)
  all[(member.ordinal + 1) mod length(all)]

def member-called(text is string, kind is class)
  any?(fun(member) string(member) = text and member, members(kind)) or error(kind.name, " has no member ", text)

;; `make` is written in the template, so only this expansion can call it: nobody can add a member later.
defmacro defenum ?kind is name { ^ { ?names is name & , }+ }+ =>
  def labels = reduce(\+, [], names)
  def ordinals = for i from 0 below length(labels) collect i
  def its-class = name("$" + kind, kind)
  `defclass ?kind constructor: make is enumerated
   { def ?labels = make(#?labels, ?ordinals) & ^ }+
   registry[?its-class] := [{ ?labels & , }+]`

defenum suit clubs, diamonds, hearts, spades

defenum day
  monday, tuesday, wednesday, thursday, friday
  saturday, sunday

print(members($suit))                   ; expect: [clubs, diamonds, hearts, spades]
print(successor(sunday))                ; expect: monday
print(sort([spades, clubs, hearts]))    ; expect: [clubs, hearts, spades]

def mood(d is day)
  case d
    saturday, sunday => "rested"
    friday => "hopeful"
    default: "busy"

def mood(s is suit) "lucky"

print(map(mood, [monday, friday, hearts])) ; expect: ["busy", "hopeful", "lucky"]
print(member-called("sunday", $day).ordinal) ; expect: 6

try
  member-called("someday", $day)
on e is error
  print(e.message)                      ; expect: day has no member someday
