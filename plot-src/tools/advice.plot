;; What to say about the usual slips that show only when a program runs. The error alone does not tell them apart from
;; other faults, so this looks at the source too.

def line-at(place)
  def lines = file-number(place) > 0 and split(source-text-of(file-number(place)) or "", "\n")
  lines and line-number(place) <= length(lines) and lines[line-number(place) - 1]

def run-time-advice(e is error, place)
  def written = (e is type-error or uninitialized-error) and e.message is string and line-at(place)
  def start = written and min(max(column-number(place) - 1, 0), length(written))
  def words = written and words-of(substring(written, start, min(start + span-width(place), length(written))))
  def selector = words and length(words) > 2 and words[-2] eq #\. and words[-1] is name and words[-1]
  def advice = if not written then false
               elseif selector and (ends-with?(e.message, " is not a function") or holds?(written, #"def ?selector "))
                 #"`.?selector` calls `?selector`, which is a variable here and hides the function; rename the variable"
               else e is uninitialized-error and defined-below(split(e.message, " ")[0], place)
  if advice then [advice] else []

def defined-below(word is string, place)
  def lines = split(source-text-of(file-number(place)), "\n")
  def defines?(text) any?(fun(after) starts-with?(text, #"def ?word?after"), [" ", "("])
  def at = position(true, map(defines?, lines))
  at and at >= line-number(place) and
    #"a file runs from top to bottom, and `?word` is defined only at line ?(at + 1); move that above its first use"
