;; What to say about a name that is not defined, and where.

;; A name has no place of its own, so this looks for it in the source, from the expression being resolved onwards.
;; Returns the file's tokens with the cursor at the name, or false. A type or a setter may be written without its affix.
def source-at-name(n is name)
  def text = file-number(*place*) > 0 and unplain(n) is simple-name and get(*source-texts*, file-number(*place*))
  def tokens = text and with-insertions(lex(text, file-number(*place*), fun(index, e, place) false))
  def from = *place* - span-width(*place*)
  def stem = if starts-with?(n.spelling, "$") then name(drop(1, n.spelling))
             elseif ends-with?(n.spelling, ":=") then name(substring(n.spelling, 0, length(n.spelling) - 2))
  def written?(i) place-at(tokens, i) >= from and (tokens._tokens[i] eq unplain(n) or tokens._tokens[i] eq stem and affixed?(i))
  def affixed?(i) ends-with?(n.spelling, ":=") or i > 0 and #[is, as, or].has?(tokens._tokens[i - 1])
  def index = text and find-first(written?, 0 .. length(tokens._tokens) - 1)
  index and (tokens._cursor := index) and tokens

def place-of-name(n is name)
  def tokens = source-at-name(n)
  if tokens then here(tokens) else *place*

;; If a template brought the name, the notes tell which.
def fail-at-name(n is name, text, rest: notes)
  def place = place-of-name(n)
  with *open-expansion* = expansion-behind(n) or *open-expansion* fail-at(place, text, notes...)

;; False, or #compile-time or #stage-0. Code that runs during compilation may mention globals that come later.
def *lenient* := false

def undefined-global(n is name, s)
  if *lenient*
    def home = %cell(innermost-home(unplain(n), module-of(s))._path, n.spelling)
    if *lenient* eq #stage-0 and starts-with?(n.spelling, "$") then %declare-class(home, name(drop(1, n.spelling)), false)
    global-of(home)
  elseif *on-undefined*
    *on-undefined*(bare(n), fun() fail-as-undefined(n, s))
    global-of(%unlisted-cell("user", n.spelling))
  else fail-as-undefined(n, s)

;; False, or a function that is given each undefined name and a function that signals its error. Resolving then goes on.
def *on-undefined* := false

def fail-as-undefined(n is name, s)
  def advice = advice-for(unplain(n), s)
  fail-at-name(n, #"`?n` is not defined" + (if advice then "; " + advice else ""))

def innermost-home(n, m) if n is name-in-context then innermost-home(n._inner, module-at(n._context.written-at.home-path)) else m

def advice-for(n is name, s)
  def text = n.spelling
  def meaning(other) find(s, name(other, n), false)
  def named-class = outline-in(meaning("$" + text))
  def similar = closest(text, visible-names(s))
  def habit = habit-in(name-habits() + statement-habits() + operator-habits(), n)
  def matched = expansion-behind(n) and expansion-behind(n).matched-pattern
  if matched and any?(fun(v) same-spelling?(v, n), matched.variable-names)
    #"to insert what the pattern matched, write `\??text` in the template"
  elseif named-class and named-class.protocol? then #"?text is a protocol, so it has no constructor"
  elseif named-class and named-class.name ~eq bare(n) and meaning(named-class.name.spelling)
    #"`$?text` is another name for the class `$?(named-class.name)`, so call `?(named-class.name)`"
  elseif named-class and closed-class?(named-class) then #"the built-in class ?text has no constructor"
  elseif named-class and named-class.abstract? then #"the class ?text is abstract, so it has no constructor"
  elseif named-class then #"the class is `$?text`, and its constructor has another name"
  elseif class-taking(n)
    #"it is only a parameter of the class ?(class-taking(n)); to keep it, give the class a slot: `?text = ?text`"
  elseif ends-with?(text, ":=") and meaning(text[0 .. -3])
    def stem = text[0 .. -3]
    if assignable?(meaning(stem)) then #"operators need spaces: write `?stem :=`"
    else #"the slot or function `?stem` is fixed; a slot is assignable if it is declared with `:=`"
  elseif assigned-at-once?(n) and not own-name?(similar, s)
    #"to define it, write `def ?text = value`, or `def ?text := value` if it will be assigned"
  elseif module-offering(n) then #"it needs `import: ?(module-offering(n))`"
  elseif habit and not own-name?(similar, s) then habit
  elseif affix-advice(text) then affix-advice(text)
  elseif spaced-out(text, meaning) then #"operators need spaces: write `?(spaced-out(text, meaning))`"
  elseif starts-with?(text, "$") and meaning(drop(1, text))
    #"after `is`, `or` joins types; to test two things, write `(x is a) or y`"
  elseif qualified?(n) or starts-with?(text, "@") then "there is no such module, or no such name in it"
  elseif similar then #"did you mean `?similar`?"
  else run-together-advice(text, s)

;; The name of a class of the program that has an initialization parameter of some name, or false.
def class-taking(n is name)
  any?(fun(g) g._definition is type-definition and outline-in(g).required-names.has?(bare(n)) and outline-in(g).name,
       *new-globals*)

def own-name?(text, s) text and find(s, name(text), false) and not exported-by-language(name(text))

;; Whether a name starts a line, with = or := after it.
def assigned-at-once?(n is name)
  def tokens = source-at-name(n)
  tokens and line-end?(nearby(tokens, -1)) and (nearby(tokens, 1) eq #= or nearby(tokens, 1) eq #:=)

;; The name of a module that exports a name, or false.
def module-offering(n is name)
  def standard-one = own-global(*language*, bare(n))
  def other = find-first(fun(m) m ~eq *language* and m._exports.has?(bare(n)), *modules*)
  if standard-one and standard-one._audience and standard-one._audience ~eq #plot then standard-one._audience
  elseif #[deftest, check, check-error].has?(bare(n)) then #testing
  else other and join(reverse(split(other._path, "/")), "@")

;; Signs that other languages attach to a name.
def affix-advice(text)
  def ends = split(text, ":")
  if ends-with?(text, "++") or ends-with?(text, "--") or holds?(text, "+=") or holds?(text, "-=")
    habit-in(operator-habits(), #+=)
  elseif holds?(text, "==") then "write `=` to compare, with spaces around it"
  elseif holds?(text, "!=") then "write `~=` for not equal, with spaces around it"
  elseif starts-with?(text, "!") then #"write `not ?(drop(1, text))`"
  elseif starts-with?(text, "//") then "a comment starts with `;`"
  elseif length(ends) = 2 and every?(fun(end) end = "" or number-spelled(end), ends)
    "a slice is written `items[1 .. 3]`, and includes both ends"

;; An = with no spaces, in this name or in the definition that was meant to give it.
def run-together-advice(text, s)
  def parts = split(text, "=")
  def joined = find-first(fun(n) starts-with?(n.spelling, text + "="), visible-names(s))
  if joined then #"`?joined` is one name, so write `?(loosely-spaced(joined.spelling))`"
  else length(parts) = 2 and parts[0] ~= "" and parts[1] ~= "" and
         #"operators need spaces, and a key argument is written `?(parts[0]): ?(parts[1])`"

;; A text with spaces around an operator inside it, if that leaves only things that are defined; otherwise false.
def spaced-out(text, meaning)
  def operand(piece) (number-spelled(piece) or meaning(piece)) and piece or length(piece) < 40 and spaced-out(piece, meaning)
  def split-at(sign)
    any?(fun(i)
           def end = i + length(sign)
           def left = end < length(text) and substring(text, i, end) = sign and
             (if i = 0 then "" else operand(substring(text, 0, i)))
           def right = left and operand(drop(end, text))
           right and string(left, if i = 0 then "" else " ", sign, " ", right),
         0 .. length(text) - 1)
  length(split(text, "-")) < 8 and any?(split-at, [":=", "<=", ">=", "~=", "+", "*", "/", "=", "<", ">", "-"])

def visible-names(s is local-scope) s._names + visible-names(s._parent)

def visible-names(m is module)
  def standard-ones = for home in %cells("plot") if %traits(home) and global-of(home)._audience eq #plot
    collect global-of(home).name
  keys((m._stand-in or m)._globals) + keys(m._imports) + standard-ones

;; The spelling among some names that is nearest to a text, if any is near.
def closest(text, names)
  def best := false
  def least := if length(text) < 3 then 0 elseif length(text) < 6 then 2 else 3
  for n in names if abs(length(n.spelling) - length(text)) < least and n.spelling ~= text
    def distance = edit-distance(text, n.spelling)
    if distance < least
      best := n.spelling
      least := distance
  best

;; How many insertions, deletions, changes and swaps of neighbors turn a into b.
def edit-distance(a is string, b is string)
  def rows = [list-of(0 .. length(b))] + (for i from 1 to length(a) collect list#(length(b) + 1, i))
  for i from 1 to length(a)
    for j from 1 to length(b)
      def swapped? = i > 1 and j > 1 and a[i - 1] = b[j - 2] and a[i - 2] = b[j - 1]
      rows[i][j] := min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, rows[i - 1][j - 1] + (if a[i - 1] = b[j - 1] then 0 else 1),
                        if swapped? then rows[i - 2][j - 2] + 1 else i + j)
  rows[-1][-1]
