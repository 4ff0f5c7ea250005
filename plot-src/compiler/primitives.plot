;; Primitives: from their heads to the types of C#, and to functions for the evaluator.

;; A function whose body is C#: the names and C# types of its parameters, that of its result, and the expression.
export: defclass foreign is term
  name is name
  csharp-names is list
  csharp-types is list
  csharp-result is string
  csharp-code is string
  marks is list
  result-name                           ; the name of the language's class that it promises to return, or false
  _place is integer
  trusted? := false                     ; whether it comes from a source module of the installed compiler
  evaluated := false

def subterms(t is foreign) *no-parts*
def locals-bound(t is foreign) *no-parts*
def term-details(t is foreign) [t.csharp-code]
def with-subterms(f, t is foreign) t

def csharp-type(type-specifier, s, boxed?)
  def t = resolve(type-specifier, s)
  def meant = t is global-reference and outline-in(t.target)
  def word = meant and meant.defined-by and built-in?(meant.defined-by) and meant.name
  if calls-language?(t, #$host) then host-type-name(t)
  elseif word eq #small-integer or word eq #integer and not boxed? then "long"
  elseif word eq #float then "double"
  elseif word eq #boolean then "bool"
  elseif word eq #string and not boxed? then "string"
  else "Value"

def host-type-name(t is call)
  def written = length(t.operands) = 1 and t.operands[0] is constant and t.operands[0].datum
  if not (written is string and every?(fun(c) %word-character?(c) or holds?("._<>,[] ", string(c)), written))
    fail-at(t._place, "host takes the name of a .NET type, as a string")
  written

;; A spelling with _ for each character that C# would refuse.
export: def csharp-identifier(n is name)
  join(for c in n.spelling collect if code(c) < 128 and %word-character?(c) then c else '_', "")

def resolve-primitive(e is functation, s)
  def code-of = e.body
  def parameters = e.parameter-list._required
  def boxed? = code-of.marks.has?(#boxed)
  def result = code-of.result-type
  def repeated?(i) any?(fun(earlier) blank?(earlier.name), %sublist(parameters, 0, i))
  def names = for i => v in parameters collect if blank?(v.name) and repeated?(i) then #"_?i" else csharp-identifier(v.name)
  def types = for v in parameters collect csharp-type(v.type, s, boxed?)
  def result-name = result is name and module-of(s)._language? and bare(result)
  def made = foreign(bare(e.name), names, types, if result then csharp-type(result, s, boxed?) else "void",
                     code-of.csharp-code, code-of.marks, result-name, code-of._place)
  made.trusted? := made._place = 0 and source-module?(module-of(s))
  push(*reading*.new-primitives, made)

def form-of(t is foreign) [#quotation, foreign-function(t)]

def foreign-function(t is foreign)
  t.evaluated or (t.evaluated := %primitive(t.csharp-names, t.csharp-types, t.csharp-result, t.csharp-code))

defprimitive %fault-in(f) is anything "Value.Of(Primitives.FaultIn(f))"

;; Has the C# compiler look at some primitives, all in one go. A source module's have been checked with the language.
export: def check-primitives(primitives)
  def unchecked = filter(fun(t) not t.trusted?, primitives)
  for t in unchecked foreign-function(t)
  for t in unchecked
    def fault = %fault-in(foreign-function(t))
    if fault then fail-at(t._place, #"the C# of this primitive has a fault: ?fault")
