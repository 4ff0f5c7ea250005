;; The #line directives from which Roslyn makes a PDB. They change no instruction.
;;
;; A call's fragment carries a mark, since only later is it known which statement it will be part of. When a method is
;; complete, the marks come out, and each statement that had any gets the place of one of its calls.

def *mark* = "\x01"

def marked(f is fragment, t is call)
  if f.stable? or file-number(t._place) = 0
    f
  else
    push(*unit*.marked-calls, t)
    fragment(#"?(f.csharp)?(*mark*)?(length(*unit*.marked-calls) - 1)?(*mark*)", f.value-type, false, f.depth)

;; Returns some lines without their marks, and the same with directives.
def unmarked(lines)
  def plain = stack()
  def directed = stack()
  def mapped? := false                  ; or the place of the directive in force
  for text in lines
    def pieces = holds?(text, *mark*) and split(text, *mark*)
    def place = pieces and statement-place(for i from 1 below length(pieces) by 2 collect *unit*.marked-calls[integer(pieces[i])])
    if place then push(directed, if compiling-language?() then short-directive(place, mapped?) else line-directive(place))
    elseif mapped? and not compiling-language?() then push(directed, "#line hidden")
    mapped? := place or compiling-language?() and mapped?
    push(directed, push(plain, if place then join(for i from 0 below length(pieces) by 2 collect pieces[i], "") else text))
  if mapped? then push(directed, "#line hidden")
  values(plain, directed)

;; Only such a call can be under way when the program's code fails further in.
def may-enter-program?(t is call)
  (t.plan is version) or t.plan eq #value or t.plan is dispatch and (goes-on?(t.plan) or any?(chosen-version, t.plan.routes))

def callee-label(t is call) (t.callee is local-reference or global-reference) and one-line-label(t.callee.target.name)

;; The calls are in the order that they are made. A PDB has one place for a statement, so a detour leads from that place to
;; each call on another line, and names its callee.
def statement-place(calls)
  def entering = filter(may-enter-program?, calls)
  def chosen = find-first(fun(t) any?(wraps?(t, _), t.operands), calls) or last(if empty?(entering) then calls else entering)
  for t in entering if not compiling-language?() and line-number(t._place) ~= line-number(chosen._place) and callee-label(t)
    push(*unit*.detours, extent(start-of(chosen._place), start-of(t._place), callee-label(t)))
  chosen._place

;; The greatest line number that a PDB can hold.
def *last-line* = 16707565

;; C# gives the whole span to all that starts before the column 200, which is deeper than any indentation.
def line-directive(place)
  def row = min(line-number(place), *last-line*)
  def column = column-number(place)
  #"#line (?row, ?column) - (?row, ?(column + max(span-width(place), 1))) 200 \"?(document-name(file-number(place)))\""

;; The language has many statements, and its traces need only their lines.
def short-directive(place, earlier)
  string("#line ", line-number(place), if earlier then "" else #" \"?(document-name(file-number(place)))\"")

;; A statement that leaves a program's extents where runtime/launcher/traces.plot looks for them.
def map-statement(functions, mentions)
  def text = join(map(extents-text, [functions, mentions, *unit*.detours]), "\f")
  #"Traces.Map = ?(bare-string(text));"
