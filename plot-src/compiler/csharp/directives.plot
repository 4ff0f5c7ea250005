;; The #line directives from which Roslyn makes a program's PDB. They change no instruction.
;;
;; A call's fragment carries a mark, since only later is it known which statement it will be part of. When a method is
;; complete, the marks come out, and each statement that had any gets the place of one of its calls.

def *mark* = "\x01"

;; The calls that the marks stand for, by number.
def *marked-calls* := stack()

;; A PDB has one place for a statement. Each of these leads from that place to a call on another line, and names its callee.
def *detours* := stack()

def marked(f is fragment, t is call)
  if f.stable? or file-number(t._place) = 0 or compiling-language?()
    f
  else
    push(*marked-calls*, t)
    fragment(string(f.csharp, *mark*, length(*marked-calls*) - 1, *mark*), f.static-type, false, f.depth)

;; Returns some lines without their marks, and the same with directives.
def unmarked(lines)
  def plain = stack()
  def directed = stack()
  def mapped? := false
  for text in lines
    def pieces = split(text, *mark*)
    def calls = for i from 1 below length(pieces) by 2 collect *marked-calls*[integer(pieces[i])]
    if not empty?(calls) then push(directed, line-directive(statement-place(calls)))
    elseif mapped? then push(directed, "#line hidden")
    mapped? := not empty?(calls)
    push(directed, push(plain, join(for i from 0 below length(pieces) by 2 collect pieces[i], "")))
  if mapped? then push(directed, "#line hidden")
  values(plain, directed)

;; Only such a call can be under way when the program's code fails further in.
def may-enter-program?(t is call)
  (t.plan is version) or t.plan eq #value or t.plan is dispatch and (goes-on?(t.plan) or any?(chosen-version, t.plan.routes))

def callee-label(t is call) (t.callee is local-reference or global-reference) and one-line-label(t.callee.target.name)

;; The calls are in the order that they are made.
def statement-place(calls)
  def entering = filter(may-enter-program?, calls)
  def chosen = find-first(fun(t) any?(wraps?(t, _), t.operands), calls) or last(if empty?(entering) then calls else entering)
  for t in entering if line-number(t._place) ~= line-number(chosen._place) and callee-label(t)
    push(*detours*, extent(start-of(chosen._place), start-of(t._place), callee-label(t)))
  chosen._place

;; The greatest line number that a PDB can hold.
def *last-line* = 16707565

;; C# gives the whole span to all that starts before the column 200, which is deeper than any indentation.
def line-directive(place)
  def row = min(line-number(place), *last-line*)
  def column = column-number(place)
  #"#line (?row, ?column) - (?row, ?(column + max(span-width(place), 1))) 200 \"?(document-name(file-number(place)))\""

;; A directive has no escapes, so what would end its string or its line is written as in a URL.
def document-name(number)
  def ending?(n) n < 32 or member?(n, [0x22, 0x85, 0x2028, 0x2029])
  def path = %file-path(number)
  if %plain-text?(path) then path
  else join(for c in path collect if ending?(code(c)) then "%" + hexadecimal(code(c), 2) else c, "")

;; A statement that leaves a program's extents where tools/traces.plot looks for them.
def map-statement(functions, mentions)
  def text = join(map(extents-text, [functions, mentions, *detours*]), "\f")
  #"Traces.Map = ?(bare-string(text));"
