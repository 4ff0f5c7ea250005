;; Making a string of several objects. ../printing.plot has the texts of the other classes.

;; The texts of the parts, joined. A method for one class changes that class's text everywhere.
export-plot: def string(rest: parts is anything) joined-texts(parts)

export: def %string(rest: parts) joined-texts(parts)

export: def joined-texts(parts is list) %join(texts-of(parts), "")

defprimitive character-text(c) is string : boxed, total "Text.OfCharacter(c.Bits)"

;; Replaces each element of a fresh list by its text.
def texts-of(parts is list)
  for i from 0 below length(parts)
    def part = parts[i]
    if not part is string then parts[i] := if part is character then character-text(part) else %check(string(part), $string)
  parts

def string(s is string) s
def string(n is name) n.spelling
def string(k is keyword) k.spelling + ":"
def string(b is boolean) if b then "true" else "false"
defprimitive string(c is character) is string : boxed, total "Text.OfCharacter(c.Bits)"
defprimitive string(n is integer) is string : boxed "Text.OfNarrow(n.IsSmall ? n.Bits.ToString() : n.Big.ToString())"

;; The objects whose texts are being made, outermost first.
def *printing* = stack()

export: def unless-circular(x, make-text)
  if *printing*.has?(x)
    "..."
  else
    push(*printing*, x)
    do make-text()
    cleanup: pop(*printing*)

def string(x)
  def slot-text(label, content) string(label, ": ", if %set?(content) then show(content) else "<uninitialized>")
  def slot-texts() for i => label in all-slot-names(x.class) if prints-slot?(x, label) then collect slot-text(label, %slot(x, i))
  unless-circular(x, fun() string(x.class.name, "(", join(slot-texts(), ", "), ")"))

def prints-slot?(x, label) true

;; The text of x inside a collection: strings, characters and names as in source.
export-plot: def show(x is anything) %check(string(x), $string)

export: def all-slot-names(c) if c then all-slot-names(superclass-of(c)) + facts-of(c).slot-labels else []

;; As in "a, b or c".
export: def either(texts)
  if length(texts) < 2 then join(texts, "") else string(join(texts[0 .. -2], ", "), " or ", texts[-1])
