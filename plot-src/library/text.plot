;; Characters, strings, and the spellings of names.

;; The Unicode scalar value of a character.
export: defprimitive code(c is character) is small-integer : sealed, total, modest "c.Bits"
defprimitive %character(n) is character : total "Value.OfCharacter(n.Bits)"

;; The character with a Unicode scalar value.
export: def character(n is integer)
  if n < 0 or n > 0x10FFFF or n >= 0xD800 and n <= 0xDFFF then signal(type-error(#"?n is not the code of a character"))
  %character(n)

defprimitive (a is character) = (b is character) is boolean : sealed, total "a.Bits == b.Bits"
defprimitive (a is character) ~= (b is character) is boolean : sealed, total "a.Bits != b.Bits"
defprimitive (a is character) < (b is character) is boolean : sealed, total "a.Bits < b.Bits"
defprimitive (a is character) <= (b is character) is boolean : sealed, total "a.Bits <= b.Bits"
defprimitive (a is character) > (b is character) is boolean : sealed, total "a.Bits > b.Bits"
defprimitive (a is character) >= (b is character) is boolean : sealed, total "a.Bits >= b.Bits"

defprimitive length(s is string) is small-integer : sealed, boxed, total, modest "s.Text.Length"
defprimitive (s is string)[i is small-integer] is character : sealed, boxed, placed
  "Value.OfCharacter(Unsafe.As<Text>(s.Ref).At(i, place))"
def (s is string)[i is big-integer] : sealed signal(bad-subscript(s, i))

defprimitive start-iteration(s is string) is small-integer : sealed, boxed, total, modest "0"
defprimitive end?(s is string, i is small-integer) is boolean : sealed, boxed, total "i >= Unsafe.As<Text>(s.Ref).Length"
defprimitive next(s is string, i is small-integer) is character : sealed, boxed, placed
  "Value.OfCharacter(Unsafe.As<Text>(s.Ref).At(i, place))"
defprimitive advance(s is string, i is small-integer) is small-integer : sealed, boxed, total "i + 1"
defprimitive next-key(s is string, i is small-integer) is small-integer : sealed, boxed, total "i"

defprimitive substring(s, start, end) is string : boxed "Text.From(s.Text.Slice(start.Bits, end.Bits), s, s)"

def (s is string)[r is range] : sealed
  def start, end = slice-bounds(s, length(s), r)
  substring(s, start, end)

def drop(count, s is string) substring(s, count, length(s))

defprimitive (a is string) = (b is string) is boolean : sealed, total "a == b"
defprimitive (a is string) + (b is string) is string : sealed, boxed "Text.From(a.Text.Chars + b.Text.Chars, a, b)"
defprimitive hash(s is string) is small-integer : sealed, boxed, total "s.Text.Hash"

defprimitive (a is string) < (b is string) is boolean : sealed, total "Text.Compare(a, b) < 0"
defprimitive (a is string) <= (b is string) is boolean : sealed, total "Text.Compare(a, b) <= 0"
defprimitive (a is string) > (b is string) is boolean : sealed, total "Text.Compare(a, b) > 0"
defprimitive (a is string) >= (b is string) is boolean : sealed, total "Text.Compare(a, b) >= 0"

defprimitive %join(texts, separator is string) is string : boxed "Text.Join(texts.Vector, separator.Text)"
defprimitive %split(s is string, separator is string) is list "Vector.From(s.Split(separator), Value.Of)"

defprimitive starts-with?(s is string, start is string) is boolean "s.StartsWith(start, StringComparison.Ordinal)"
defprimitive ends-with?(s is string, end is string) is boolean "s.EndsWith(end, StringComparison.Ordinal)"
defprimitive holds?(s is string, part is string) is boolean "s.Contains(part, StringComparison.Ordinal)"
defprimitive replace(s is string, part is string, by is string) is string "s.Replace(part, by, StringComparison.Ordinal)"
defprimitive repeated(c is character, count is integer) is string "new string((char)c.Bits, (int)Math.Max(count, 0))"

;; The pieces of s between its separators. An empty separator gives each character as a string.
export: def split(s is string, separator is string or character)
  if separator = "" then map(string, s) else %split(s, string(separator))

defprimitive %one-unit-each?(s) is boolean : total "s.Text.Length == s.Text.Chars.Length"
defprimitive %reversed-units(s is string) is string
  "string.Create(s.Length, s, static (units, source) => { source.CopyTo(units); units.Reverse(); })"

def reverse(s is string) if %one-unit-each?(s) then %reversed-units(s) else join(reverse(list-of(s)), "")

;; A string or character in capitals, the same in every locale.
export: defprimitive upper-case(s is string) is string "s.ToUpperInvariant()"

;; A string or character in small letters, the same in every locale.
export: defprimitive lower-case(s is string) is string "s.ToLowerInvariant()"
defprimitive upper-case(c is character) is character : total
  "Value.OfCharacter(System.Text.Rune.ToUpperInvariant(new System.Text.Rune((int)c.Bits)).Value)"
defprimitive lower-case(c is character) is character : total
  "Value.OfCharacter(System.Text.Rune.ToLowerInvariant(new System.Text.Rune((int)c.Bits)).Value)"

;;; Names and keywords

;; The name with a spelling, whatever its case.
export: defprimitive name(s is string) is simple-name "Name.Of(s.ToLowerInvariant())"
defprimitive name(k is keyword) is simple-name "Name.Of(k.Name.Spelling.Chars)"

defprimitive %keyword(s is string) is keyword "Name.KeywordOf(s.ToLowerInvariant())"

;; The keyword with a spelling, given with or without its colon.
export: def keyword(s is string) %keyword(if ends-with?(s, ":") then s[0 .. -2] else s)
def keyword(n is name) keyword(n.spelling)

;; The text of a name, or of a keyword without its colon.
export: defprimitive spelling(n is simple-name) is string : sealed, boxed, total "n.Name.Spelling"
defprimitive spelling(k is keyword) is string : sealed, boxed, total "k.Name.Spelling"

defprimitive (a is simple-name) = (b is simple-name) is boolean : sealed, total "a.Is(b)"

def (a is string) + (b is name) a + b.spelling
def (a is name) + (b is string) a.spelling + b

;;; Reading numbers

defprimitive %parse-integer(digits is string) is anything
  "digits.Length < 19 ? Value.Of(long.Parse(digits)) : Value.OfBig(System.Numerics.BigInteger.Parse(digits))"
defprimitive %parse-hexadecimal(digits is string) is anything
  "Value.OfBig(System.Numerics.BigInteger.Parse(\"0\" + digits, System.Globalization.NumberStyles.AllowHexSpecifier))"
defprimitive %parse-float(text is string) is float "double.Parse(text, System.Globalization.CultureInfo.InvariantCulture)"

def digit?(c is character) code(c) >= code('0') and code(c) <= code('9')
def hexadecimal-digit?(c is character) holds?("0123456789abcdefABCDEF", string(c))

;; Where the digits that start at i end.
def digits-end(text is string, i is small-integer)
  if i < length(text) and digit?(text[i]) then digits-end(text, i + 1) else i

;; The number that a text spells as it would in source, or false.
def number-spelled(text is string)
  def size = length(text)
  def start = if size > 1 and text[0] = '-' then 1 else 0
  def whole = digits-end(text, start)
  def after?(i, marks) i + 1 < size and holds?(marks, string(text[i]))
  if whole = start then false
  elseif whole = size then %parse-integer(text)
  elseif whole = start + 1 and text[start] = '0' and after?(whole, "xX")
    def digits = drop(whole + 1, text)
    every?(hexadecimal-digit?, digits) and %parse-hexadecimal(digits) * (1 - 2 * start)
  elseif after?(whole, "/")
    def bottom = digits-end(text, whole + 1) = size and %parse-integer(drop(whole + 1, text))
    bottom and bottom ~= 0 and %parse-integer(substring(text, 0, whole)) / bottom
  else
    def fraction = if after?(whole, ".") and digit?(text[whole + 1]) then digits-end(text, whole + 1) else whole
    def exponent = after?(fraction, "eE") and fraction + (if after?(fraction + 1, "+-") then 2 else 1)
    (if exponent then digits-end(text, exponent) else fraction) = size and %parse-float(text)

def number-in(text is string) number-spelled(text) or signal(type-error(#"?(brief(text)) is not a number"))

def integer(text is string) integer(number-in(text))

;; It reads whatever string makes of a float, although source has no notation for these three.
def float(text is string)
  case text
    "infinity" => 1.0 / 0.0
    "-infinity" => -1.0 / 0.0
    "nan" => 0.0 / 0.0
    default: float(number-in(text))
