;; A front is a small method, for the JIT to inline, that callers reach in place of a version's own. It deals with what it can
;; more cheaply: by calling the version's stand-in, or by returning the result of a base case.

def write-front(v is version, label)
  *method*.whole-method := write-method-later("m", v.code-term.name, write-version(v, _))
  write-attribute(#always, false)
  def heading = version-heading(v, label)
  def ignored, written = aside(fun()
    if v.library-code? and *checked?* then line("long place = Calls.Place;")
    if v.stand-in then try-stand-in(v, v.stand-in)
    emit(v.base-cases or whole-body(), destination(false, v.held-type)))
  def lines, directed = unmarked(written)
  braced heading add-lines(directed)

def forwarded(callee is version, label, texts)
  fragment(invocation-text(label, (if needs-self?(callee.code-term) then ["self"] else []) + texts), callee.held-type)

def own-arguments() map(contents-of, *version*.code-term.locals)

def emit(t is whole-body, d) deliver(forwarded(*version*, *method*.whole-method, map(csharp, own-arguments())), d)

def trust-test() cell-text(language-global(#*trusted?*)) + ".Content.IsTrue"

def try-stand-in(v is version, other is version)
  def crosses? = other.home-compilation ~eq v.home-compilation
  def tests = if crosses? then [trust-test()]
              else for f in own-arguments(), t in other.argument-types if not includes?(t, f.value-type) then collect modest-test(f)
  braced usually(if empty?(tests) then "true" else join(tests, " && "))
    def texts = with *compilation* = other.home-compilation map(as-type, own-arguments(), other.argument-types)
    def result = forwarded(other, method-for(other), texts)
    deliver(with-all-values(if crosses? then verified-trust(result) else result, v.held-type), destination(false, v.held-type))

def modest-test(f is fragment)
  def subject = if integral?(f.value-type) then nearest-long(f) else #"?(f.csharp).IsSmall && ?(f.csharp).Bits"
  #"?subject is >= -?*modest* and <= ?*modest*"

;; A result whose number of values is not known, for a place that knows it.
def with-all-values(f is fragment, t)
  if f.value-type eq #many and t is several
    def held = spilled(fragment(#"Calls.Gather(?(f.csharp))", #many))
    fragment(values-text(for i from 0 below length(t.parts) collect nth-value(held, i), t), t)
  else f

;; The statement with which an open program says what evaluated code has to leave alone.
def reliance-text(c is compilation)
  #"_ = ?(as-value(call-through(language-global(#%rely-on), [fragment(plain-list-text(reliances(c)), *anything*)], 0)));"
