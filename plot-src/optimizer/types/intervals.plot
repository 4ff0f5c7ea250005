;; The bounds of integers. An integer that surely fits 64 bits is kept in a long, and needs no check for overflow.
;;
;; Bounds grow as inference goes round a loop, so they are rounded outward to one of a few stops. One stop is special:
;; *far* is the bound of a counter, which starts below 2^40 and moves by at most 16 a step. It would take years to get
;; there, so a counter that takes another step is still a counter. No other bound is allowed to equal *far*.

def *infinity* = 1.0 / 0.0
def *largest* = (1 << 63) - 1
def *far* = 1 << 60
def *near* = 1 << 40
def *longest-step* = 16

;; The largest C# int, which no length exceeds.
export: def *modest* = (1 << 31) - 1

export: def integral?(t) t is outline and descends?(t, *integer*)

export: def highest(t is outline) if t is interval then t.high elseif t eq *small* then *largest* else *infinity*
export: def lowest(t is outline) if t is interval then t.low elseif t eq *small* then -1 - *largest* else - *infinity*

def between(low, high)
  def small-low? = low >= -1 - *largest*
  def small-high? = high <= *largest*
  if low > high then #none
  elseif not (small-low? or small-high?) then *integer*
  elseif low = -1 - *largest* and high = *largest* then *small*
  else
    def bounds = [if small-low? then min(low, *largest*) else - *infinity*,
                  if small-high? then max(high, -1 - *largest*) else *infinity*]
    ensure(*refinements*, bounds, fun() interval(if small-low? and small-high? then *small* else *integer*, bounds...))

def not-far(high) if high = *far* then high + 1 else high

;; An interval whose bounds were computed, and so are not those of a counter.
export: def measured(low, high) between(- not-far(- low), not-far(high))

def overlap(a, b) between(max(lowest(a), lowest(b)), min(highest(a), highest(b)))

;; The interval that a call makes as a range type, if its bounds are constants of a modest size; otherwise false.
def range-named(t is call)
  def g = t.callee is global-reference and t.callee.target
  def modest(each) each is constant and each.datum is integer and abs(each.datum) < *far* - 1 and each.datum
  def bounds = g and map(modest, t.operands)
  def made = g and every?(fun(bound) bound, bounds) and empty?(facts-about(g).installations) and
    case [language-name(g), length(bounds)]
      [#range, 2], [#.., 2] => between(bounds...)
      [#$integer-above, 1] => between(bounds[0] + 1, *infinity*)
      [#$integer-below, 1] => between(- *infinity*, bounds[0] - 1)
      [#%bits, 1] => bounds[0] > 0 and bounds[0] < 60 and between(- (1 << (bounds[0] - 1)), (1 << (bounds[0] - 1)) - 1)
  made ~eq #none and made

;; These work on upper bounds, and serve lower ones by negation.
def higher(a, b)
  def top = max(a, b)
  if top = *far* and a ~= b and min(a, b) > *near* then top + 1 else top

def high-sum(a, b) if max(a, b) = *far* and min(a, b) <= *longest-step* then *far* else not-far(a + b)

def next-stop(high)
  if high <= 0 then 0
  elseif high <= 1 << 16 and not compiling-language?() then 1 << 16
  elseif high <= *modest* and not compiling-language?() then *modest*
  elseif high <= *near* or high = *far* then *far*
  else max(high, *largest*)

def hull(a, b) if a eq *integer* then a else between(- higher(- lowest(a), - lowest(b)), higher(highest(a), highest(b)))

;; The join of two types, with any bound that has moved taken on to the next stop.
def widened(before, arriving)
  def joined = type-join(before, arriving)
  def old = joined ~eq before and joined ~eq #many and find-first(integral?, members-of(before))
  def rounded(m)
    between(if lowest(m) = lowest(old) then lowest(m) else - next-stop(- lowest(m)),
            if highest(m) = highest(old) then highest(m) else next-stop(highest(m)))
  if joined is several then combine-values(widened, before, arriving)
  elseif old then map-members(fun(m) if m is interval then rounded(m) else m, joined)
  else joined

;;; Arithmetic

def magnitude(t) max(- lowest(t), highest(t))
export: def natural?(t) lowest(t) >= 0

def sum-bounds(a, b) between(- high-sum(- lowest(a), - lowest(b)), high-sum(highest(a), highest(b)))
def negated-bounds(t) between(- highest(t), - lowest(t))

def product-bounds(a, b)
  def times(x, y) if x = 0 or y = 0 then 0 else x * y
  def corners = [times(lowest(a), lowest(b)), times(lowest(a), highest(b)), times(highest(a), lowest(b)),
                 times(highest(a), highest(b))]
  measured(min(corners...), max(corners...))

;; Of a quotient that is rounded down, by a divisor of at least 1.
def quotient-bounds(t, least-divisor)
  def shrunk(high) if (high is float) or high = *far* then high else not-far(ceiling(high, least-divisor))
  between(min(- shrunk(- lowest(t)), 0), max(shrunk(highest(t)), 0))

;; Of any mix of the bits of two integers.
def bitwise-bounds(a, b)
  def size = if descends?(a, *small*) and descends?(b, *small*) then min(%bit-length(max(magnitude(a), magnitude(b))), 63)
  if size then measured(if natural?(a) and natural?(b) then 0 else - (1 << size), (1 << size) - 1) else *integer*

;; The type of what one of the language's sealed operations makes of some integers; false if it is no such operation.
export: def bounds-of-result(word, a)
  case word
    #- => negated-bounds(a)
    #abs => between(0, higher(- lowest(a), highest(a)))

def bounds-of-result(word, a, b)
  case word
    #+ => sum-bounds(a, b)
    #- => sum-bounds(a, negated-bounds(b))
    #* => product-bounds(a, b)
    #mod => between(if natural?(b) then 0 else lowest(b), max(high-sum(highest(b), -1), 0))
    #%floored => lowest(b) > 0 and quotient-bounds(a, lowest(b))
    #>> => natural?(b) and quotient-bounds(a, 1 << min(lowest(b), 64))
    #<< => natural?(b) and highest(b) < 64 and product-bounds(a, measured(1 << lowest(b), 1 << highest(b)))
    #& =>
      def limit = min(if natural?(a) then highest(a) else *infinity*, if natural?(b) then highest(b) else *infinity*)
      if natural?(a) or natural?(b) then between(0, limit) else bitwise-bounds(a, b)
    #| => bitwise-bounds(a, b)
    #=, #~=, #<, #<=, #>, #>= =>
      if bounded-by(a, word, b) eq #none then *false* else bounded-by(a, *opposites*[word], b) eq #none and *true*
    #min => between(- higher(- lowest(a), - lowest(b)), min(highest(a), highest(b)))
    #max => between(max(lowest(a), lowest(b)), higher(highest(a), highest(b)))

;;; Comparisons

def *opposites* = [#< => #>=, #<= => #>, #> => #<=, #>= => #<, #= => #~=, #~= => #=]
def *converses* = [#< => #>, #<= => #>=, #> => #<, #>= => #<=, #= => #=, #~= => #~=]

;; The type of an integer of type a, if it stands in a relation to one of type b.
def bounded-by(a, relation, b)
  def at-most(high) between(lowest(a), min(highest(a), high))
  def at-least(low) between(max(lowest(a), low), highest(a))
  case relation
    #< => at-most(high-sum(highest(b), -1))
    #<= => at-most(highest(b))
    #> => at-least(- high-sum(- lowest(b), -1))
    #>= => at-least(lowest(b))
    #= => overlap(a, b)
    #~= =>
      if lowest(b) ~= highest(b) then a
      elseif lowest(a) = lowest(b) then bounded-by(a, #>, b)
      elseif highest(a) = highest(b) then bounded-by(a, #<, b)
      else a
