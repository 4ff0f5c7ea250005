;; From terms to the kernel's forms, for macros, eval and --interpret; and the values that the parser asks for.

defprimitive %evaluate(form) is anything : calls "Plot.Kernel.Evaluator.Translator.Evaluate(form)"
defprimitive %primitive(names, types, result, csharp) is function "Primitives.Add(names, types, result, csharp)"

;; What a running program's trusting code relies on, by the cells of globals: see ../trust.plot.
def *relied-on* = dictionary()

export: def evaluate(t is term)
  if length(*relied-on*) > 0 then review(t)
  %evaluate(form-of(t))

def forms-of(terms) for t in terms collect form-of(t)

def form-of(t is constant) [#quotation, t.datum]
def form-of(t is local-reference) if t.checked? then [#located, t._place, t.target] else t.target
def form-of(t is global-reference) [#located, t._place, t.target._cell]
def form-of(t is binding) [#assignment, if t.target is global then t.target._cell else t.target, form-of(t.bound-to)]
def form-of(t is multiple-binding) [#definitions, t.targets, form-of(t.bound-to)]
def form-of(t is conditional-term) [#conditional, form-of(t.test), form-of(t.consequent), form-of(t.alternate)]
def form-of(t is collation-term) [#collation] + forms-of(t.steps)
def form-of(t is collation-first-term) [#collation-first, form-of(t.guarded), form-of(t.afterward)]
def form-of(t is sanitation-term) [#sanitation, form-of(t.guarded), form-of(t.afterward)]
def form-of(t is scopation-term) [#scopation, t.locals, form-of(t.inside)]
def form-of(t is exitation-term) [#exitation, t.target, form-of(t.inside)]

def form-of(t is call)
  *reading*.lenient eq #stage-0 and short-form(t) or [#located, t._place, [#invocation, form-of(t.callee)] + forms-of(t.operands)]

;; Stage 0 would spend a third of its time in these tests. No program can have extended them there.
def short-form(t is call)
  def word = t.callee is global-reference and t.callee.target.name
  def classes = #[is, %check, %admit].has?(word) and classes-named(t.operands[1])
  def testing(x) [#invocation, [#quotation, %instance-of-any?], x, [#quotation, classes]]
  if word eq #not then [#conditional, form-of(t.operands[0]), [#quotation, false], [#quotation, true]]
  elseif word eq #eq then [#invocation, [#quotation, %same?]] + forms-of(t.operands)
  elseif word eq #is then classes and testing(form-of(t.operands[0]))
  elseif classes
    def held = local(#value)
    def failing = [#located, t._place, [#invocation, form-of(t.callee), held] + forms-of(drop(1, t.operands))]
    [#scopation, [held], [#conditional, testing([#assignment, held, form-of(t.operands[0])]), held, failing]]

def classes-named(t is term)
  def parts = calls-language?(t, #%union) and map(classes-named, t.operands)
  def content = t is global-reference and %filled?(t.target._cell) and %content(t.target._cell)
  if parts then parts[0] and parts[1] and parts[0] + parts[1] else (content is class or protocol) and [content]

def form-of(t is procedure)
  def parameters = stack()
  for i => v in t.locals
    if t.optional-count > 0 and i = required-local-count(t) then push(parameters, name("optional:"))
    if t.rest? and i = length(t.locals) - 1 then push(parameters, name("rest:"))
    push(parameters, v)
  def code = form-of(t.inside)
  def opening = *options*.on-entry
  [#functation, parameters, if opening then [#collation, [#invocation, [#quotation, opening]], code] else code]

export: def required-local-count(t is procedure) length(t.locals) - t.optional-count - (if t.rest? then 1 else 0)

export: def evaluate-early(e, s)
  with *reading*.lenient = *reading*.lenient or #compile-time, *place* = *place*, *reading*.new-primitives = stack()
    evaluate(resolve(e, s))

;; The value that a definition has at compile time.
export: def known-value(d) false
def known-value(d is constant-definition) d.value

def known-value(d is syntax-definition)
  d.evaluated or (d.evaluated := evaluate-early(d.value-expression, home-of(d.written-at)))

def known-value(g is global)
  if not built-in?(g) then catch-up()
  if not built-in?(g) and length(*relied-on*) > 0 then review(g)
  if g._kind eq #syntax then global-syntax(g) else %content(g._cell)

def global-syntax(g is global)
  %syntax(g._cell) or g._syntax-definition and %set-syntax(g._cell, known-value(g._syntax-definition))
