;; Characters, strings, the spellings of names, and the texts of source files.

;; The Unicode scalar value of a character.
export-plot: defprimitive code(c is character) is small-integer : sealed, total, modest "c.Bits"
defprimitive %character(n) is character : total "Value.OfCharacter(n.Bits)"

;; The character with a Unicode scalar value.
export-plot: def character(n is integer)
  if n < 0 or n > 0x10FFFF or n >= 0xD800 and n <= 0xDFFF then signal(type-error(#"?n is not the code of a character"))
  %character(n)

defprimitive (a is character) = (b is character) is boolean : sealed, total "a.Bits == b.Bits"
defprimitive (a is character) ~= (b is character) is boolean : sealed, total "a.Bits != b.Bits"
defprimitive (a is character) < (b is character) is boolean : sealed, total "a.Bits < b.Bits"
defprimitive (a is character) <= (b is character) is boolean : sealed, total "a.Bits <= b.Bits"
defprimitive (a is character) > (b is character) is boolean : sealed, total "a.Bits > b.Bits"
defprimitive (a is character) >= (b is character) is boolean : sealed, total "a.Bits >= b.Bits"

defprimitive length(s is string) is small-integer : sealed, boxed, total, modest "Unsafe.As<Text>(s.Ref).Length"
defprimitive (s is string)[i is small-integer] is character : sealed, boxed, placed
  "Value.OfCharacter(Unsafe.As<Text>(s.Ref).At(i, place))"
def (s is string)[i is big-integer] : sealed signal(bad-subscript(s, i))

defprimitive start-iteration(s is string) is small-integer : sealed, boxed, total, modest "0"
defprimitive end?(s is string, i is small-integer) is boolean : sealed, boxed, total "i >= Unsafe.As<Text>(s.Ref).Length"
defprimitive next(s is string, i is small-integer) is character : sealed, boxed, placed
  "Value.OfCharacter(Unsafe.As<Text>(s.Ref).At(i, place))"
defprimitive advance(s is string, i is small-integer) is small-integer : sealed, boxed, total "i + 1"
defprimitive next-key(s is string, i is small-integer) is small-integer : sealed, boxed, total "i"

export: defprimitive substring(s, start, end) is string : boxed "Text.From(s.Text.Slice(start.Bits, end.Bits), s, s)"

def (s is string)[r is range] : sealed
  def start, end = slice-bounds(s, length(s), r)
  substring(s, start, end)

def drop(count, s is string) substring(s, count, length(s))

defprimitive (a is string) = (b is string) is boolean : sealed, total "a == b"
defprimitive (a is string) + (b is string) is string : sealed, boxed "Text.From(a.Text.Chars + b.Text.Chars, a, b)"
defprimitive hash(s is string) is small-integer : sealed, boxed, total "Unsafe.As<Text>(s.Ref).Hash"

defprimitive %join(texts, separator is string) is string : boxed "Text.Join(texts.Vector, separator.Text)"
defprimitive %split(s is string, separator is string) is list : boxed
  "Vector.From<string>(s.Text.Chars.Split(separator.Text.Chars), s.Text.IsNarrow ? Text.OfNarrow : Value.Of)"

export: defprimitive starts-with?(s is string, start is string) is boolean "s.StartsWith(start, StringComparison.Ordinal)"
export: defprimitive ends-with?(s is string, end is string) is boolean "s.EndsWith(end, StringComparison.Ordinal)"
export: defprimitive holds?(s is string, part is string) is boolean "s.Contains(part, StringComparison.Ordinal)"
export: defprimitive replace(s is string, part is string, by is string) is string "s.Replace(part, by, StringComparison.Ordinal)"

;; The pieces of s between its separators. An empty separator gives each character as a string.
export-plot: def split(s is string, separator is string or character)
  if separator = "" then map(string, s) else %split(s, string(separator))

;;; Names and keywords

;; The name with a spelling, whatever its case.
export-plot: defprimitive name(s is string) is simple-name "Name.Of(s.ToLowerInvariant())"
defprimitive name(k is keyword) is simple-name "Name.Of(k.Name.Spelling.Chars)"

defprimitive %keyword(s is string) is keyword "Name.KeywordOf(s.ToLowerInvariant())"

;; The keyword with a spelling, given with or without its colon.
export-plot: def keyword(s is string) %keyword(if ends-with?(s, ":") then s[0 .. -2] else s)
def keyword(n is name) keyword(n.spelling)

;; The text of a name, or of a keyword without its colon.
export-plot: defprimitive spelling(n is simple-name) is string : sealed, boxed, total "n.Name.Spelling"
defprimitive spelling(k is keyword) is string : sealed, boxed, total "k.Name.Spelling"

defprimitive (a is simple-name) = (b is simple-name) is boolean : sealed, total "a.Is(b)"

def (a is string) + (b is name) a + b.spelling
def (a is name) + (b is string) a.spelling + b

def name(n is name) n

;;; Source files

;; The text of each file by its number, for showing in errors.
export: def *source-texts* = dictionary()

;; Gives a file its number.
export: def add-source(path is string, text is string)
  %add-file(path)
  *source-texts*[%file-count() - 1] := text
  %file-count() - 1
