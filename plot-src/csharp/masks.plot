;; Arithmetic of which only the low bits are kept, as in (seed * 25214903917 + 11) mod (1 << 48). Those bits depend only on
;; the low bits of the operands, so 64-bit arithmetic that wraps round gives them, and no big integer is made on the way.

def *word-size* = 1 << 64

;; The name of the language's function that a term applies to two integers, or false.
def integer-operation(t is term)
  t is call and t.plan is dispatch and length(t.operands) = 2 and every?(integral?, t.plan.argument-types) and
    language-name(t.plan.called)

;; Whether a term's value may not fit 64 bits, and its low bits follow from those of its operands.
def may-overflow?(t is term)
  def word = integer-operation(t)
  word and not includes?(*small*, t.static-type) and
    (#[+, -, *, &, |].has?(word) or word eq #<< and includes?(measured(0, 63), t.operands[1].static-type))

def unwrapped-parts(t is term) if may-overflow?(t) then flatten(map(unwrapped-parts, t.operands)) else [t]

def low-bits-text(t is term, f is fragment)
  if t is constant then datum-text((t.datum + (*word-size* >> 1)) mod *word-size* - (*word-size* >> 1))
  elseif representation(f.value-type) = "long" then f.csharp
  else #"(?(as-value(f)).IsSmall \? ?(as-value(f)).Bits : long.CreateTruncating(?(as-value(f)).Big))"

;; How a call keeps the low bits of its first operand: with a #mask, by a #modulus, or #all 64 of them. Otherwise false.
def bits-kept(t is call, word)
  def second = t.operands[1]
  def [low, high] = [lowest(second.static-type), highest(second.static-type)]
  if second is constant and second.datum = (if word eq #& then *word-size* - 1 else *word-size*) then #all
  elseif low < 0 or not includes?(*small*, second.static-type) then false
  elseif word eq #& then #mask
  else low = high and low > 0 and low & (low - 1) = 0 and #modulus

;; The fragment of a call that keeps only some low bits of what may be a big integer; otherwise false.
def masking-call(t is call)
  def word = integer-operation(t)
  def kept = (word eq #& or word eq #mod) and may-overflow?(t.operands[0]) and bits-kept(t, word)
  if kept
    def parts = unwrapped-parts(t.operands[0]) + [t.operands[1]]
    def waiting = stack(reverse(map(low-bits-text, parts, map(spilled, express-parts(t, parts))))...)
    def wrapped-text(each)
      if not may-overflow?(each) then pop(waiting)
      else
        def [a, b] = map(wrapped-text, each.operands)
        #"(?a ?(integer-operation(each)) ?(if integer-operation(each) eq #<< then \"(int)\" else \"\")(?b))"
    def bits = #"unchecked(?(wrapped-text(t.operands[0])))"
    case kept
      #mask => fragment(#"(?bits & ?(pop(waiting)))", *small*)
      #modulus => fragment(#"(?bits & (?(pop(waiting)) - 1))", *small*)
      #all => unsigned(spilled(fragment(bits, *small*)).csharp)

def unsigned(bits is string) fragment(#"(?bits >= 0 \? Value.Of(?bits) : Value.OfKnownBig((ulong)?bits))", *integer*)
