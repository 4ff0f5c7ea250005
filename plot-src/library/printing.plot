;; The texts of objects.

;; The texts of the parts, joined. A method for one class changes that class's text everywhere.
export: def string(rest: parts is anything) joined-texts(parts)

def %string(rest: parts) joined-texts(parts)

def joined-texts(parts is list) %join(texts-of(parts), "")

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
defprimitive string(n is integer) is string : boxed "Value.Of(n.IsSmall ? n.Bits.ToString() : n.Big.ToString())"
def string(x is ratio) #"?(x.numerator)/?(x.denominator)"

defprimitive %float-text(x is float, format is string) is string
  "x.ToString(format, System.Globalization.CultureInfo.InvariantCulture)"

;; Floats lie closer together just below a power of two. .NET overlooks that for a few, and gives the text of a neighbor.
def %shortest(x is float)
  def text = %float-text(x, "R")
  if %float-bits(x) & 0xFFFFFFFFFFFFF = 0 and %finite?(x) and %parse-float(text) ~= x then %float-text(x, "G17") else text

def string(x is float)
  def parts = split(lower-case(%shortest(x)), "e")
  if length(parts) = 2 then #"?(parts[0])e?(%parse-integer(parts[1]))"
  elseif holds?(parts[0], ".") or not %finite?(x) then parts[0]
  else parts[0] + ".0"

def string(t is class or protocol) "$" + type-text(t)
def string(t is range or type-union) type-text(t)
def string(f is function) if %generic?(f) then #"<function ?(%function-name(f))>" else "<function>"
def string(m is method) #"<method ?(m.parameters-text)>"
def string(x is cell) "<cell>"
defprimitive string(x is host-object) is string "x.Host<object>().ToString() ?? \"\""

;; The objects whose texts are being made, outermost first.
def *printing* = stack()

def unless-circular(x, make-text)
  if *printing*.has?(x)
    "..."
  else
    push(*printing*, x)
    do make-text()
    cleanup: pop(*printing*)

def string(a is array) unless-circular(a, fun() string("[", join(map(show, a), ", "), "]"))

def string(d is dictionary)
  def entries() for key => item in d collect #"?(show(key)) => ?(show(item))"
  if empty?(d) then "[=>]" else unless-circular(d, fun() string("[", join(entries(), ", "), "]"))

def string(x)
  def slot-text(label, content) string(label, ": ", if %set?(content) then show(content) else "<uninitialized>")
  def slot-texts() for i => label in all-slot-names(x.class) collect slot-text(label, %slot(x, i))
  unless-circular(x, fun() string(x.class.name, "(", join(slot-texts(), ", "), ")"))

;; The text of x inside a collection: strings, characters and names as in source.
export: def show(x is anything) %check(string(x), $string)

def show(s is string) quoted(s, '"')
def show(c is character) quoted(string(c), '\'')
def show(n is name) "#" + n.spelling

defprimitive hexadecimal(n is integer, digits is integer) is string "n.ToString(\"X\" + digits)"

def quoted(text, mark)
  def escaped(c)
    case c
      mark, '\\' => string('\\', c)
      '\n' => "\\n"
      '\t' => "\\t"
      '\r' => "\\r"
      default: if code(c) < 32 or code(c) = 127 then "\\x" + hexadecimal(code(c), 2) else string(c)
  string(mark, join(map(escaped, text), ""), mark)
