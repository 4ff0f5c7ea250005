;; Annotations: `: NAME, NAME(ARGUMENT, ...)`. Parsed, they are a list that has a list of each one's name and arguments.

;; A list of annotations, each a list of its name and its arguments.
export-compiler: def parse-annotations(tokens is token-stream, indentation is integer, error? is anything)
  def parse-operands()
    def x = accept-token($literal, tokens) or bare(parse-name(tokens, indentation, true))
    if accept-comma(tokens) then [x] + parse-operands() else expect-closer(#\), tokens) and [x]
  def parse-each()
    def n = parse-name(tokens, indentation, true)
    def one = [n] + (if not accept(#\(, tokens) then [] elseif accept-closer(#\), tokens) then [] else parse-operands())
    if accept-comma(tokens) then [one] + parse-each() else [one]
  if accept(#:, tokens) then parse-each() else cannot-start(tokens, "`:` and annotations", error?)

;; Whether some annotations, which may be false, include one that is spelled like word.
export: def annotated?(annotations is list or false, word is simple-name)
  annotations and any?(fun(a) spelled?(a[0], word), annotations)

;; For each annotation foo that is not among the built-in ones, calls the function :foo with e. Returns e.
export: def run-annotations(e is anything, annotations is list or false, built-in is list)
  for a in annotations or [] if not built-in.has?(bare(a[0])) or own-meaning?(a[0])
    def entry = known-definition(prefixed(":", a[0]))
    if not known-value(entry) is function
      fail-at(*place*, #"`?(a[0])` is not an annotation here, and no function `:?(a[0])` is known",
              "a colon starts annotations, such as `: abstract`; a superclass follows `is`, and a body needs no colon")
    at-compile-time(fun() known-value(entry)(e, drop(1, a)...))
  e

;; A program may have defined :subsumptive before the language gave it a meaning.
def own-meaning?(n is name) spelled?(n, #subsumptive) and known-definition(prefixed(":", n))

export: def annotate-method(d is method-definition, annotations is list, built-in is list)
  d._sealed? := annotated?(annotations, #sealed) and true
  d._subsumptive? := any?(fun(a) spelled?(a[0], #subsumptive) and not own-meaning?(a[0]), annotations) and true
  run-annotations(d, annotations, built-in)
