;; What to say about a name that is not defined, and where.

;; A name has no place of its own, so this looks for it in the source, from the expression being resolved onwards.
def place-of-name(n is name)
  def text = file-number(*place*) > 0 and unplain(n) is simple-name and get(*source-texts*, file-number(*place*))
  def tokens = text and lex(text, file-number(*place*))
  def from = *place* - span-width(*place*)
  def places = if text then (for token in tokens._tokens, place in tokens._places if token eq unplain(n) then collect place)
               else []
  find-first(fun(place) place >= from, places) or *place*

;; False, or #compile-time or #stage-0. Code that runs during compilation may mention globals that come later.
def *lenient* := false

def undefined-global(n is name, s)
  if *lenient*
    def home = %cell(innermost-home(unplain(n), module-of(s))._path, n.spelling)
    if *lenient* eq #stage-0 and starts-with?(n.spelling, "$") then %declare-class(home, name(drop(1, n.spelling)), false)
    global-of(home)
  else
    def advice = advice-for(unplain(n), s)
    fail-at(place-of-name(n), #"`?n` is not defined" + (if advice then "; " + advice else ""))

def innermost-home(n, m) if n is name-in-context then innermost-home(n._inner, module-at(n._context.written-at.home-path)) else m

def advice-for(n is name, s)
  def text = n.spelling
  def meaning(other) find(s, name(other, n), false)
  def named-class = outline-in(meaning("$" + text))
  def elsewhere = own-global(*language*, bare(n))
  def similar = closest(text, visible-names(s))
  if named-class and named-class.protocol? then #"?text is a protocol, so it has no constructor"
  elseif named-class and named-class.abstract? then #"the class ?text is abstract, so it has no constructor"
  elseif named-class then #"the class is `$?text`, and its constructor has another name"
  elseif ends-with?(text, ":=") and meaning(text[0 .. -3])
    def stem = text[0 .. -3]
    if assignable?(meaning(stem)) then #"operators need spaces: write `?stem :=`"
    else #"the slot or function `?stem` is fixed; a slot is assignable if it is declared with `:=`"
  elseif elsewhere and elsewhere._audience then #"it needs `import: ?(elsewhere._audience)`"
  elseif spaced-out(text, meaning) then #"operators need spaces: write `?(spaced-out(text, meaning))`"
  elseif starts-with?(text, "$") and meaning(drop(1, text))
    #"after `is`, `or` joins types; to test two things, write `(x is a) or y`"
  elseif qualified?(n) or starts-with?(text, "@") then "there is no such module, or no such name in it"
  else similar and #"did you mean `?similar`?"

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
  def standard-ones = for home in %cells("plot") if %traits(home) and global-of(home)._audience eq #plot then collect global-of(home).name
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
