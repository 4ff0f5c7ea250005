;; Terms: P-expressions with their names resolved, and everything that is sugar taken out. The evaluator and the back
;; end both start from these, which is why they behave alike.

;; A local definition.
defclass local (name)
  name is name = name
  _assignable? := false
  ready? := false                       ; while resolving: whether it certainly has its value by now
  ever-checked? := false                ; whether any reference might find it without one
  restriction := false                  ; the global class that assignments must keep to, if its type is that simple
  declared-as := false                  ; the term for a type that it is sure to have, as a method's parameter is
  holder := false                       ; the hidden local with its type, or with its function of several methods
  usage := false                        ; the optimizer's

def assignable?(v is local) v._assignable?
def label-of(v is local) v.name.spelling

defclass term : abstract
  static-type := false                  ; the optimizer's

defclass constant is term
  datum

defclass local-reference is term
  target is local
  checked?
  _place is integer

defclass global-reference is term
  target is global
  _place is integer

;; Gives a local or global its first value, or a new one.
defclass binding is term
  target
  bound-to is term

defclass multiple-binding is term
  targets is list
  bound-to is term

defclass call is term
  callee is term
  operands is list
  _place is integer
  plan := false                         ; these three are the optimizer's
  repeated-dispatch := false            ; the dispatch of a tail call that has become a jump
  passes-exits? := false

defclass choice is term
  test is term
  consequent is term
  alternate is term

defclass series is term
  steps is list

;; The values of the first term, after running the second.
defclass first-of is term
  guarded is term
  afterward is term

;; The same, but the second runs however control leaves the first.
defclass protection is first-of

defclass region is term
  locals is list
  inside is term

defclass escape is term
  target is local
  inside is term

;; A function that does not check its arguments' types. After the required parameters come the optional ones, which
;; are unset if missing, and then perhaps one for the rest.
defclass procedure (name, locals, optional-count, rest?, inside, _place) is term
  name is name = name
  locals is list = locals
  optional-count is integer = optional-count
  rest? = rest?
  inside is term := inside
  _place is integer = _place
  source := false                       ; the functation, for a global method
  usage := false                        ; these two are the optimizer's
  keyed-code := false

;; A function whose body is C#: the names and C# types of its parameters, that of its result, and the expression.
defclass foreign is term
  name is name
  csharp-names is list
  csharp-types is list
  csharp-result is string
  csharp is string
  marks is list
  result-name                           ; the name of the language's class that it promises to return, or false
  _place is integer
  evaluated := false

;; The call that adds a method to a global function, with what the optimizer wants to know about that method.
defclass installation is call
  target is global
  code-term is term
  type-terms is list
  shape is list
  slot-read                             ; for a slot's reader: its index, its name, and the term for its type

def subterms(t is term) []
def subterms(t is binding or multiple-binding) [t.bound-to]
def subterms(t is call) [t.callee] + t.operands
def subterms(t is choice) [t.test, t.consequent, t.alternate]
def subterms(t is series) t.steps
def subterms(t is first-of) [t.guarded, t.afterward]
def subterms(t is region or escape or procedure) [t.inside]

def in-series(terms) if length(terms) = 1 then terms[0] elseif empty?(terms) then constant(false) else series(list-of(terms))

def in-region(variables, t) if empty?(variables) then t else region(list-of(variables), t)

def reference-to(v is local)
  if not v.ready? then v.ever-checked? := true
  local-reference(v, not v.ready?, *place*)

;; A reference to a local that is sure to have its value.
def mention(v is local) local-reference(v, false, 0)

def reference-to(g is global) global-reference(g, *place*)

def language-reference(n) reference-to(language-global(n))

def language-call(function-name, rest: arguments) call(language-reference(function-name), arguments, *place*)

def refers-to?(t, n) t is global-reference and language-global?(t.target, n)

def calls-language?(t, n) t is call and refers-to?(t.callee, n)
