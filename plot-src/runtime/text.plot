;; Ordering, reversing, padding and converting text.

defprimitive (a is string) < (b is string) is boolean : sealed, total "Text.Compare(a, b) < 0"
defprimitive (a is string) <= (b is string) is boolean : sealed, total "Text.Compare(a, b) <= 0"
defprimitive (a is string) > (b is string) is boolean : sealed, total "Text.Compare(a, b) > 0"
defprimitive (a is string) >= (b is string) is boolean : sealed, total "Text.Compare(a, b) >= 0"

;; For compiled code, s[low .. high] where both bounds are subscripts from 0, in order.
defprimitive %inner-slice?(s, low, high) is boolean : total
  "low.IsSmall && high.IsSmall && (ulong)low.Bits <= (ulong)high.Bits && (ulong)high.Bits < (ulong)s.Text.Length"
defprimitive %inner-slice(s, low, high) is string : boxed, total "Text.From(s.Text.Slice(low.Bits, high.Bits + 1), s, s)"

defprimitive %one-unit-each?(s) is boolean : total "s.Text.Length == s.Text.Chars.Length"
defprimitive %reversed-units(s) is string : boxed
  "Text.From(string.Create(s.Text.Length, s.Text.Chars, static (units, source) => { source.CopyTo(units); units.Reverse(); }), s, s)"

def reverse(s is string) if %one-unit-each?(s) then %reversed-units(s) else join(reverse(list-of(s)), "")

;; A string or character in capitals, the same in every locale.
export-plot: defprimitive upper-case(s is string) is string : boxed
  "Text.From(System.Text.Ascii.IsValid(s.Text.Chars) ? string.Create(s.Text.Length, s.Text.Chars, static (to, c) => System.Text.Ascii.ToUpper(c, to, out _)) : s.Text.Chars.ToUpperInvariant(), s, s)"
defprimitive upper-case(c is character) is character : total
  "Value.OfCharacter(System.Text.Rune.ToUpperInvariant(new System.Text.Rune((int)c.Bits)).Value)"

;; A string or character in small letters, the same in every locale.
export-plot: defprimitive lower-case(s is string) is string : boxed
  "Text.From(System.Text.Ascii.IsValid(s.Text.Chars) ? string.Create(s.Text.Length, s.Text.Chars, static (to, c) => System.Text.Ascii.ToLower(c, to, out _)) : s.Text.Chars.ToLowerInvariant(), s, s)"
defprimitive lower-case(c is character) is character : total
  "Value.OfCharacter(System.Text.Rune.ToLowerInvariant(new System.Text.Rune((int)c.Bits)).Value)"

;; A string of so many copies of an ASCII character.
export: defprimitive repeated(c is character, count is integer) is string "new string((char)c.Bits, (int)Math.Max(count, 0))"

def number-in(text is string) number-spelled(text) or substitute-after(type-error(#"?(brief(text)) is not a number"), $number)

def integer(text is string) integer(number-in(text))

;; It reads whatever string makes of a float, although source has no notation for these three.
def float(text is string)
  case text
    "infinity" => 1.0 / 0.0
    "-infinity" => -1.0 / 0.0
    "nan" => 0.0 / 0.0
    default: float(number-in(text))

export: def leading-spaces(text is string)
  def count-from(i) if i < length(text) and text[i] = ' ' then count-from(i + 1) else i
  count-from(0)
