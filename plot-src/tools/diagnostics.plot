;; Showing errors and warnings on standard error.

defprimitive %error-terminal?() is boolean "!Console.IsErrorRedirected"

def *error-output* := false

def error-output() *error-output* or (*error-output* := standard-writer(2, true))

;; Keeps what macros print out of a command's own output.
def printing-aside(f) with *output* = error-output() f()

;; If standard error is closed or full, the exit status is all that is left to tell of a fault.
def say(rest: parts)
  attempt(fun() *output* and %flush(*output*), fun(e, place) false)
  false-on-io-error(fun() %write(error-output(), string(parts..., "\n")))

defprimitive forget-call-place() "Calls.Place = 0"

;; For a fault in a command's arguments, which must not be blamed on whatever code ran last.
def fail-nowhere(text)
  forget-call-place()
  fail-at(0, text)

def color-wanted?() not setting("NO_COLOR") and setting("TERM") ~= "dumb"

def colored(text, color) if %error-terminal?() and color-wanted?() then #"\e[1;?(color)m?text\e[0m" else text

;; A program that runs from its assembly has to read its source again.
def source-text-of(number)
  def path = %file-path(number)
  get(*source-texts*, number) or (try stored-file?(path) and decode(read-bytes(path)) on e is error false)

;; The line of a place, with the place marked beneath it.
def excerpt(place)
  def shown = line-at(place)
  if not shown
    []
  else
    def margin = #"  ?(line-number(place)) | "
    def before = for c in shown, i from 1 below column-number(place) collect if c = '\t' then c else ' '
    def carets = repeated('^', max(1, span-width(place)))
    [margin + shown, string(repeated(' ', length(margin) - 2), "| ", join(before, ""), colored(carets, 32))]

def diagnose(severity, place, text, notes)
  def known? = file-number(place) > 0
  def where = if known? then #"?(place-text(place)):?(column-number(place))" else "plot"
  say(where, ": ", colored(severity + ":", if severity = "error" then 31 else 35), " ", text)
  if known? and column-number(place) < 400 then for shown in excerpt(place) say(shown)
  for note in notes say("  note: ", note)

def report-error(e is error, place)
  def notes = notes-on(e) + run-time-advice(e, place)
  def trace = trace-lines(e, place)
  diagnose("error", place, try string(e.message) on other is error type-text(e.class), notes)
  for step in trace say("  ", step)
  for other in *other-errors*, i from 1 below *most-problems*
    diagnose("error", other._place, other.fault.message, other.fault-notes)
  if length(*other-errors*) >= *most-problems* then say("plot: stopped after ", *most-problems*, " errors")
  *other-errors* := []
