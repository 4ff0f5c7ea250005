;; A program's terms as text, for plot emit --after. It reads much like PLOT, but is not meant to be read back.
;; Once there are types, each version of a procedure is shown by itself, with a type after each definition and call.

;; Within a top-level procedure, a local is numbered if a global or an earlier local has its spelling.
defclass listing (listed-term)
  local-labels is dictionary = dictionary()
  spellings-taken is dictionary = with-global-spellings(listed-term, dictionary())

def with-global-spellings(t is term, counts is dictionary)
  if t is global-reference or binding and t.target is global then counts[t.target.name.spelling] := 1
  for part in subterms(t) with-global-spellings(part, counts)
  counts

def local-label(v is local, l is listing)
  ensure(l.local-labels, v, fun()
    def count = l.spellings-taken[v.name.spelling] := l.spellings-taken[v.name.spelling, default: 0] + 1
    if count = 1 then v.name.spelling else #"?(v.name.spelling)'?count")

def detail-text(x, l) if x is local then local-label(x, l) elseif x is global then x.name.spelling else brief(x)
def detail-text(xs is list, l) commas(map(detail-text(_, l), xs))

def typed-text(text, type) if type then #"?text is ?(static-type-text(type))" else text

;;; Each term makes some lines.

def indented-lines(lines) map("  " + _, lines)

;; A heading and a part, on one line if that is short.
def headed(heading is string, lines is list)
  if length(lines) = 1 and length(heading) + length(lines[0]) < 100 then [#"?heading ?(lines[0])"] else under(heading, lines)

def under(heading is string, lines is list) [heading] + indented-lines(lines)

def lines-of-each(terms, l) flatten(map(term-lines(_, l), terms))

;; The lines of some parts, where it matters which is which.
def kept-apart(parts) flatten(for lines in parts collect if length(lines) = 1 then lines else under("do", lines))

def term-lines(t is term, l)
  under(join([t.class.name] + map(detail-text(_, l), locals-bound(t) + term-details(t)), " "),
        kept-apart(map(term-lines(_, l), subterms(t))))

def term-lines(t is constant, l) [brief(t.datum)]
def term-lines(t is local-reference or global-reference, l) [detail-text(t.target, l)]
def term-lines(t is collation-term, l) lines-of-each(t.steps, l)
def term-lines(t is scopation-term, l) term-lines(t.inside, l)
def term-lines(t is binding, l) headed(#"?(detail-text(t.target, l)) :=", term-lines(t.bound-to, l))
def term-lines(t is multiple-binding, l) headed(#"?(detail-text(t.targets, l)) :=", term-lines(t.bound-to, l))
def term-lines(t is exitation-term, l) under(#"block exit: ?(local-label(t.target, l))", term-lines(t.inside, l))
def term-lines(t is installation, l) headed(#"method of ?(t.target.name):", term-lines(t.method-code, l))
def term-lines(t is jump, l) applied(#"jump ?(local-label(t.target, l))", t.operands, l)

def procedure-label(p is procedure)
  if p.name eq #fun and p._place ~= 0 then #"?(line-number(p._place)):?(column-number(p._place))" else p.name

def term-lines(t is procedure, l)
  def captured = if t.usage and not empty?(t.usage.free) then #" capturing ?(detail-text(list-of(t.usage.free), l))" else ""
  def heading = #"fun ?(procedure-label(t))(?(detail-text(t.locals, l)))?captured"
  if *version* then [heading] else under(heading, term-lines(t.inside, l))

def term-lines(t is loop, l)
  def starts = for v in t.locals, start in t.operands collect headed(#"?(local-label(v, l)) :=", term-lines(start, l))
  flatten(starts) + under(#"loop ?(local-label(t.target, l))(?(detail-text(t.locals, l)))", term-lines(t.inside, l))

def term-lines(t is conditional-term, l)
  def live? = if *version* then reached-parts(t).has?(_) else fun(part) true
  def branch(word, part) if live?(part) then headed(word, term-lines(part, l)) else []
  headed("if", term-lines(t.test, l)) + indented-lines(branch("then", t.consequent) + branch("else", t.alternate))

def term-lines(t is call, l)
  def head = term-lines(t.callee, l)
  def lines = if length(head) = 1 then applied(head[0], t.operands, l)
              else under("call", kept-apart([head] + map(term-lines(_, l), t.operands)))
  [if t.plan eq #again or t.plan eq #leave then "jump " + lines[0] else typed-text(lines[0], t.static-type)] + drop(1, lines)

def applied(head is string, operands is list, l)
  def parts = map(term-lines(_, l), operands)
  def inline = every?(fun(lines) length(lines) = 1, parts) and #"?head(?(commas(flatten(parts))))"
  if inline and length(inline) < 100 then [inline] else under(head + "(...)", kept-apart(parts))

;;; The whole

def version-lines(v is version)
  def l = listing(v.typed-body)
  def parameters = for each in v.code-term.locals, type in v.argument-types collect typed-text(local-label(each, l), type)
  def word = if v.library-code? then "library" elseif v.home-compilation.wary then "trusting" else "def"
  def heading = typed-text(#"?word ?(procedure-label(v.code-term))(?(commas(parameters)))", v.held-type)
  def other = v.stand-in
  def standing-in = if not other then []
                    else [#"; gives way if it can to the version for (?(commas(map(static-type-text, other.argument-types))))"]
  with *version* = v, *compilation* = v.home-compilation
    def front = if v.base-cases then under("front", term-lines(v.base-cases, l)) else []
    under(heading, standing-in + front + term-lines(v.typed-body, l))

def program-listing(procedures is list)
  def versions = flatten(map(all-versions, all-compilations()))
  def sections = if empty?(versions) then for p in procedures collect term-lines(p, listing(p)) else map(version-lines, versions)
  join(for lines in sections collect join(lines, "\n") + "\n", "\n")

def print-passes()
  def width = reduce(max, 0, for each in *passes* collect length(each.pass-name.spelling))
  for each in *passes* print(each.pass-name, repeated(' ', width + 2 - length(each.pass-name.spelling)), each.pass-summary)

;; A program's macros may add passes, so the name is looked up only when it has been read.
def listing-after(word is string, p is program)
  def chosen = find-first(fun(each) each.pass-name eq name(word), *passes*)
  if not chosen then misuse(#"there is no pass ?word; choose ?(either(map(pass-name, *passes*)))")
  after-passes(p, chosen, program-listing)

provide-command("emit", fun(arguments)
  def others, word = without-option(obeying-checked(arguments), "--after", "the name of a pass after --after")
  if arguments = ["--passes"] then print-passes()
  elseif member?("--passes", arguments) then misuse("--passes takes no other argument")
  else write(printing-aside(fun() read-path(the-operand(others, "file"), if word then listing-after(word, _) else csharp-for))))
