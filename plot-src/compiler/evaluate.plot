;; From terms to the kernel's forms, for macros, eval and --interpret.

defprimitive %evaluate(form) is anything : calls "Plot.Kernel.Evaluator.Translator.Evaluate(form, \"\")"
defprimitive %primitive(names, types, result, csharp) is function "Primitives.Add(names, types, result, csharp)"
defprimitive %fault-in(f) is anything "Value.Of(Primitives.FaultIn(f))"

def evaluate(t is term) %evaluate(form-of(t))

def forms-of(terms) for t in terms collect form-of(t)

def form-of(t is constant) [#quotation, t.datum]
def form-of(t is local-reference) if t.checked? then [#located, t._place, t.target] else t.target
def form-of(t is global-reference) [#located, t._place, t.target._cell]
def form-of(t is binding) [#assignment, if t.target is global then t.target._cell else t.target, form-of(t.bound-to)]
def form-of(t is multiple-binding) [#definitions, t.targets, form-of(t.bound-to)]
def form-of(t is call) [#located, t._place, [#invocation, form-of(t.callee)] + forms-of(t.operands)]
def form-of(t is choice) [#conditional, form-of(t.test), form-of(t.consequent), form-of(t.alternate)]
def form-of(t is series) [#collation] + forms-of(t.steps)
def form-of(t is first-of) [#collation-first, form-of(t.guarded), form-of(t.afterward)]
def form-of(t is protection) [#sanitation, form-of(t.guarded), form-of(t.afterward)]
def form-of(t is region) [#scopation, t.locals, form-of(t.inside)]
def form-of(t is escape) [#exitation, t.target, form-of(t.inside)]
def form-of(t is foreign) [#quotation, foreign-function(t)]

;; False, or a function that every function translated from now on calls as it starts. The REPL stops loops with it.
def *on-entry* := false

def form-of(t is procedure)
  def parameters = stack()
  for i => v in t.locals
    if t.optional-count > 0 and i = required-count(t) then push(parameters, name("optional:"))
    if t.rest? and i = length(t.locals) - 1 then push(parameters, name("rest:"))
    push(parameters, v)
  def code = form-of(t.inside)
  [#functation, parameters, if *on-entry* then [#collation, [#invocation, [#quotation, *on-entry*]], code] else code]

def required-count(t is procedure) length(t.locals) - t.optional-count - (if t.rest? then 1 else 0)

def foreign-function(t is foreign)
  t.evaluated or (t.evaluated := %primitive(t.csharp-names, t.csharp-types, t.csharp-result, t.csharp))

;; Has the C# compiler look at some primitives, all in one go.
def check-primitives(primitives)
  for t in primitives foreign-function(t)
  for t in primitives
    def fault = %fault-in(foreign-function(t))
    if fault then fail-at(t._place, #"the C# of this primitive has a fault: ?fault")
