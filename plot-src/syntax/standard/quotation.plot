;; Quoted data, text with insertions, and templates.

;; #red is a name, #[a, 1, ?x] a list of quoted data, and #"n is ?n" a string with values put in.
export: defmacro \# =>
  if next(tokens) is string then interpolate(take(tokens)) else parse-datum(tokens, false)

def parse-datum(tokens is token-stream, in-list?)
  def token = next(tokens)
  if accept(#\[, tokens)
    def items = stack()
    continue-line(tokens)
    until accept-closer(#\], tokens)
      if not empty?(items) and not accept-comma(tokens) then mismatch(tokens)
      push(items, parse-datum(tokens, true))
    standard-call(#%list, items...)
  elseif in-list? and accept(#\"?", tokens) then parse-variable(tokens, 0, true)
  elseif token is name then quotation(bare(parse-name(tokens, 0, true)))
  elseif token and not token is newline then quotation(take(tokens))
  else wrong-token-error(tokens, "something to quote")

;; The lexer has left a backslash before each ? or backslash that is meant as it is.
def interpolate(text is string)
  def pieces = stack()
  def plain = stack()
  def end-plain-text()
    if not empty?(plain) then push(pieces, join(plain, ""))
    until empty?(plain) pop(plain)
  def read-from(i)
    if i < length(text)
      def end = text[i] = '?' and insertion-end(text, i + 1)
      if end
        end-plain-text()
        push(pieces, parse-insertion(substring(text, i + 1, end)))
        read-from(end)
      else
        def escaped? = text[i] = '\\' and i + 1 < length(text)
        push(plain, text[if escaped? then i + 1 else i])
        read-from(if escaped? then i + 2 else i + 1)
  read-from(0)
  end-plain-text()
  standard-call(#%string, pieces...)

;; Where the name or parenthesized expression ends that starts at an offset; false if none starts there.
def insertion-end(text is string, start)
  def name-end(i) if i < length(text) and name-character?(text[i]) and text[i] ~= '?' then name-end(i + 1) else i
  def group-end(i, depth, quoting?)
    if i >= length(text) then fail-at(*place*, "a ?( in this string is never closed")
    elseif text[i] = '"' then group-end(i + 1, depth, not quoting?)
    elseif quoting? or text[i] ~= '(' and text[i] ~= ')' then group-end(i + 1, depth, quoting?)
    elseif text[i] = '(' then group-end(i + 1, depth + 1, false)
    elseif depth > 1 then group-end(i + 1, depth - 1, false)
    else i + 1
  def settle(end)
    def longer = end < length(text) and text[end] = '?' and
      find(*scope*, caller-name(name(substring(text, start, end + 1))), true)
    if longer then end + 1 elseif end > start and text[end - 1] = ':' then settle(end - 1) else end > start and end
  if start < length(text) and text[start] = '(' then group-end(start, 0, false) else settle(name-end(start))

def parse-insertion(source-text is string)
  def unescaped = replace(replace(source-text, "\\?", "?"), "\\\\", "\\")
  def place = *place*
  def read = attempt(fun() token-stream(unescaped), fun(e, at) fail-at(place, e.message))
  def in-context-of-hash = for token in drop(read._cursor,
                                             read._tokens) collect if token is name then caller-name(token) else token
  parse-whole(%token-stream(in-context-of-hash, place))

;; Makes a token sequence.
export: defmacro \` =>
  def before = tokens._cursor - 2
  def t = read-template(tokens, before >= 0 and tokens._tokens[before] is newline)
  standard-call(#instantiate, quotation(t), standard-call(#%list, t.variable-names...))
