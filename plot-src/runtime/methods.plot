;; Method selection. The kernel caches a function's answers by the classes of the arguments, and asks here whenever
;; there is a choice to make. So that asking cannot lead to asking again, the choice itself calls only sealed methods and
;; private functions; the messages may call anything.
;;
;; A method's types are those of its positional parameters, then those of its key parameters or, unless it is anything,
;; that of its rest parameter. Its shape is a list that the functions below take apart.

defprimitive %method(body, types, shape) is method : total "new Method(body, types, shape)"
defprimitive %code(m) is function "m.Method.Code"
defprimitive %types(m) is list : total "m.Method.Types"
defprimitive %shape(m) is list : total "m.Method.Shape"

def required-count(m is method) %shape(m)[0]
def positional-count(m is method) %shape(m)[1]
def more-parameters(m is method) %shape(m)[2]   ; false, #rest, or the names of the key parameters
def sealed?(m is method) %shape(m)[3]
def module-path(m is method) %shape(m)[4]
def defining-place(m is method) %shape(m)[5]
def inline-form(m is method) %shape(m)[6]       ; for a primitive of the language, what the back end needs to splice it

defprimitive %new-function(label) is function "new Generic(label)"
defprimitive %function-in(c) is function "c.Cell.Generic()"
defprimitive %generic?(f) is boolean : total "f.Ref is Generic"
defprimitive %function-name(f) is simple-name "f.Generic.Name"
defprimitive %methods(f) is list "f.Generic.Methods"
defprimitive %set-methods(f, methods) "f.Generic.Methods = methods"
defprimitive %set-selector(f) "Generic.Selector = f"

;; The language's own methods go in unchecked, which keeps start-up short.
defprimitive %append-method(f, m) is anything "f.Generic.With(m)"

;; The type that m wants of the argument at position i; false if that argument is or follows an unknown keyword.
def type-at(m, arguments, i)
  def types = %types(m)
  def fixed = m.positional-count
  if i < fixed then types[i]
  elseif m.more-parameters eq #rest then if length(types) > fixed then types[fixed] else $anything
  else
    def offset = (i - fixed) & 1
    def key = %last-index(arguments[i - offset], m.more-parameters)
    key >= 0 and if offset = 0 then $anything else types[fixed + key]

;; Views is false, or gives for each argument written `x as T` the type T, and false for the others.
def applies?(m, arguments, views)
  def extra = length(arguments) - m.positional-count
  def more = m.more-parameters
  def fits := length(arguments) >= m.required-count and (extra <= 0 or more eq #rest or more and extra & 1 = 0)
  for i => x in arguments, while fits
    def wanted = type-at(m, arguments, i)
    fits := wanted and if views and views[i] then within?(views[i], wanted) else \is(x, wanted)
  fits

def as-specific?(a, b, arguments)
  def all := true
  for i from 0 below length(arguments), while all
    all := within?(type-at(a, arguments, i), type-at(b, arguments, i))
  all

def only-required?(m) m.required-count = m.positional-count and not m.more-parameters

def beats?(a, b, arguments)
  as-specific?(a, b, arguments) and (not as-specific?(b, a, arguments) or a.only-required? and not b.only-required?)

def beats-all?(m, rivals, arguments)
  def all := true
  for rival in rivals, while all all := rival eq m or beats?(m, rival, arguments)
  all

;; The code to run: that of the winning method, or else code that signals why there is none.
def choose(f, candidates, arguments, views)
  def applicable = for m in candidates if applies?(m, arguments, views) then collect m
  def winner := false
  for m in applicable, while not winner if m.sealed? then winner := m
  for m in applicable, while not winner if beats-all?(m, applicable, arguments) then winner := m
  if winner then %code(winner) else fun(rest: given) signal(selection-error(f, applicable, given))

def decided-by-classes?(m, arguments)
  def all := length(arguments) <= m.positional-count or not m.more-parameters is list
  for t in %types(m), while all all := class-decides?(t)
  all

def select(f, candidates, arguments)
  def settled := true
  for m in candidates, while settled settled := decided-by-classes?(m, arguments)
  if settled
    choose(f, candidates, arguments, false)
  else fun(rest: given) %apply(choose(f, candidates, given, false), given)

%set-selector(select)

;; An argument written `x as T`.
defclass view
  viewed
  viewed-as is type

def %view(x, t) view(%check(x, t), t)

def %call-as(f, rest: given)
  def arguments = for x in given collect if x is view then x.viewed else x
  def views = for x in given collect x is view and x.viewed-as
  %apply(if %generic?(f) then choose(f, %methods(f), arguments, views) else f, arguments)

;;; Key parameters

;; The value that goes with a key, or unset. The first mention of a key counts.
def %key-value(pairs is list, key)
  def search(i) if i + 1 >= length(pairs) then %unset() elseif pairs[i] eq key then pairs[i + 1] else search(i + 2)
  search(0)

;;; Functions of one method check their own arguments, and call this if they do not fit.

def %refuse(pairs, known)
  signal(no-method-error(#"this function does not accept ?(classes-text(pairs)) after its positional arguments: " +
                         "it takes only key: " + join(known, ", ")))

def %admit(x, t, label) : intrinsic if \is(x, t) then x else %reject(x, t, label)

def %reject(x, t, label)
  substitute-after(no-method-error(#"no method of ?label accepts ?(brief(x)), which is not of type ?(type-text(t))"), t)

def %admit-each(items, t, label) for x in items %admit(x, t, label)

def %check-keys(pairs, known)
  if length(pairs) & 1 = 1 then %refuse(pairs, known)
  for i => x in pairs if i & 1 = 0 and not known.has?(x) then %refuse(pairs, known)

;;; Messages

def parameters-text(m)
  def texts = stack()
  for i from 0 below m.positional-count
    push(texts, string(if i = m.required-count then "optional: " else "", type-text(%types(m)[i])))
  if m.more-parameters eq #rest
    push(texts, "rest: " + type-text(type-at(m, [], m.positional-count)))
  elseif m.more-parameters then push(texts, "key: " + join(m.more-parameters, ", "))
  string("(", join(texts, ", "), ")")

def method-note(f, m)
  string(%function-name(f), " has a method for ", m.parameters-text,
         if m.defining-place = 0 then "" else " at " + place-text(m.defining-place))

;; For calls that work in other languages.
def slip-notes(label, arguments)
  def text?(x) x is string
  if label eq #range and length(arguments) = 1 and arguments[0] is integer
    [#"a range has both its ends, as in `0 .. ?(arguments[0] - 1)`; to count, write `for i from 0 below ?(arguments[0])`"]
  elseif label.spelling = "+" and length(arguments) = 2 and text?(arguments[0]) ~= text?(arguments[1])
    ["`+` does not turn other objects into text; write `string(a, b)`"]
  elseif label eq #start-iteration and length(arguments) = 1
    ["only a sequence has elements to step through; to count, write `for i from 0 below n`"]
  elseif #[<, <=, >, >=].has?(label) and any?(fun(x) x is boolean, arguments)
    ["comparisons do not chain; write `a < b and b < c`"]
  else []

;; Both counts, if no method takes so many arguments. What comes as keywords and values does not count.
def wrong-count-text(methods, arguments)
  def count = length(arguments)
  def keyed?(m) m.more-parameters is list and count > m.positional-count and arguments[m.positional-count] is name
  def fits?(m) accepts-count?(m, count) or keyed?(m)
  def span-of(m) [m.required-count, m.positional-count, m.more-parameters eq #rest]
  if empty?(methods) or any?(fits?, methods) then "" else count-mismatch(count, map(span-of, methods))

def selection-error(f, applicable, arguments)
  def label = %function-name(f)
  def given = classes-text(arguments)
  if empty?(applicable)
    def own = filter(fun(m) m.defining-place ~= 0, %methods(f))
    with-notes(no-method-error(#"no method of ?label accepts ?given" + wrong-count-text(%methods(f), arguments)),
               slip-notes(label, arguments) + map(fun(m) method-note(f, m), own))
  else
    with-notes(ambiguous-method-error(#"the call of ?label with ?given is ambiguous"),
               map(fun(m) method-note(f, m), applicable))
