;; Constants. Any that C# cannot write as a literal is described in the kernel's bare notation, one entry to a line, and
;; built when it is first used. The descriptions are plain ASCII, so no text of the program can act as C#.
;;
;; An object that eq can tell from its copy has an entry of its own, so it stays one object however often it is mentioned,
;; and may lead back to itself.

def bare-string(text is string)
  def unit(n) "\\u" + hexadecimal(n, 4)
  def escaped(c)
    def n = code(c)
    if n > 0xFFFF then unit(0xD7C0 + (n >> 10)) + unit(0xDC00 + (n & 0x3FF))
    elseif n < 32 or n > 126 then unit(n)
    elseif c = '"' or c = '\\' then string('\\', c)
    else c
  string('"', if %plain-text?(text) then text else join(map(escaped, text), ""), '"')

defprimitive %class-number(x) is integer "x.ClassId"

def add-entry(text is string)
  push(*unit*.descriptions, text)
  length(*unit*.descriptions) - 1

;; The entry for a description whose object has no identity of its own, so that equal ones are merged.
def shared-entry(text is string) ensure(*unit*.described, text, fun() add-entry(text))

def entry-text(number) #"entry(?number)"

def describe-all(kind, items) invocation-text(kind, map(describe, items))

def describe(x is integer) string(x)
def describe(x is boolean) string(x)
def describe(x is float) #"float(?(%float-bits(x)))"
def describe(x is character) #"character(?(code(x)))"
def describe(x is string) if *unit*.plainly? then bare-string(x) else pooled(x, fun(itself) bare-string(x))
def describe(x is simple-name) "#" + bare-string(x.spelling)
def describe(x is keyword) #"keyword(?(bare-string(x.spelling)))"
def describe(x is cell) entry-text(cell-entry(x))
def describe(x is module) describe-call(#module-at, [x._path])
def describe(x is class or protocol) entry-text(class-entry(holder-for(x)))
def describe(x is function) #"function(?(describe(holder-for(x)._cell)))"
def describe(x is method or host-object) refuse-constant(x)

def describe(x is vector)
  def elements() invocation-text("list", for i from 0 below length(x) collect describe-slot(%element(x, i)))
  def blank() describe-call(#%blank-vector, [%class-number(x), length(x)])
  def filling(itself) call-text(#%refill-vector, [itself, elements()])
  if not *unit*.plainly? then pooled(x, fun(itself) invocation-text("begun", [blank(), filling(itself)]))
  elseif x is list then elements()
  else invocation-text("vector", [%class-number(x), elements()])

def describe(t is type-union)
  if t eq $something then describe-call(#%content, [language-global(#$something)._cell]) else describe-instance(t)

def describe-slot(x) if %set?(x) then describe(x) else "unset"

def call-text(function-name, texts)
  invocation-text("call", [describe(language-global(function-name)._cell), invocation-text("list", texts)])

def describe-call(function-name, arguments) call-text(function-name, map(describe, arguments))

;; Describes lists and strings in place. That is shorter, and will do for data that the compiler has made. The language's own
;; always are, since its two hosts may differ in which of them are one object.
def describe-plainly(x) with *unit*.plainly? = true describe(x)

;; The entry of an object with an identity. It is numbered before it is described, by a function that gets its text.
def pooled(x, describe-it) entry-text(pooled-entry(x, describe-it))

def pooled-entry(x, describe-it)
  def entry = entry-in(*unit*.pooled-objects, x)
  if not entry.entered
    entry.entered := add-entry("")
    *unit*.descriptions[entry.entered] := describe-it(entry-text(entry.entered))
  entry.entered

def describe(x) describe-instance(x)
def describe(x is local-scope or global) "false"
def describe(n is name-in-context)
  if n._context eq *language-context* then describe-call(#standard, [n._inner]) else describe-instance(n)

;; A compiled library keeps its names, but not the calls of macros that made them.
def describe(x is expansion) "false"

def describe-instance(x) pooled(x, fun(itself) invocation-text("instance", [describe(x.class)] + describe-slots(x)))

;; What the compiler has cached in an instance stays behind. So do a dictionary's index, and places in the language's own source.
def describe-slots(x)
  for i => label in all-slot-names(x.class)
    collect if x is syntax-definition and label eq #evaluated then "false"
            elseif x is dictionary and %slot(x, i) eq x._index then describe-call(#%new-index, [1])
            elseif not (x is compound-expression and label eq #_place) then describe-slot(%slot(x, i))
            elseif *unit*.library-modules then describe-place(x._place)
            else describe(if compiling-language?() then 0 else x._place)

def refuse-constant(x)
  fail-at(*place*, #"a macro put ?(brief(x)) into the program, but it cannot be stored in compiled code",
          "only a global function or class can be; have the macro return an expression that makes it")

;; If a program has a constant that compiled code cannot have, such as a closure, the problem; otherwise false.
export: def unstorable-constant(p is program)
  def survey(t)
    if t is call and t._place ~= 0 then *place* := t._place
    if t is constant and not atomic?(t.datum) then describe(t.datum)
    for part in subterms(t) survey(part)
  withdraw-additions()
  with *compilation* = compilation(p), *unit* = unit-text()
    try (for t in p.terms survey(t)) on e is compile-error problem(e, *place*, notes-on(e))

def holder-for(x) global-for(x, *compilation*.source-program) or refuse-constant(x)

def cell-entry(c) ensure(*unit*.described, c, fun() new-cell-entry(c))

def new-cell-entry(c)
  def m = get(*modules*, %cell-path(c))
  if m and m._language? then push-new(*unit*.needed-labels, name(part-label(m)))
  shared-entry(#"cell(?(bare-string(%cell-path(c))), ?(bare-string(%cell-label(c))))")

def class-entry(g is global)
  ensure(*unit*.described, g, fun() shared-entry(describe-all("class", [g._cell, outline-in(g).name, outline-in(g).protocol?])))

def name-entry(n is simple-name) ensure(*unit*.described, n, fun() shared-entry(describe(n)))

;;; Constants in code

;; A field holds an entry for code that may run often, since the JIT treats such a field as a constant.
def entry-field(number, csharp-class, prefix, n)
  ensure(*unit*.class-fields, [number, csharp-class], fun()
    def field = member-name(prefix, n)
    add-field("readonly ", csharp-class, " ", field, " = K[", number, "].", csharp-class)
    field)

;; The language has too many cells and names to build them all at start-up.
def entry-or-field(number, csharp-class, prefix, n)
  if compiling-language?() then #"K[?number].?csharp-class" else entry-field(number, csharp-class, prefix, n)

;; The field holds just the reference, since a whole Value would take the JIT a second load.
def entry-value(number, csharp-class, prefix, n)
  if compiling-language?() then #"K[?number]" else #"((Value)?(entry-field(number, csharp-class, prefix, n)))"

def string-text(x is string)
  def number = pooled-entry(x, fun(itself) bare-string(x))
  if *version* and *version*.busy? then entry-value(number, "Text", "s", #text) else #"K[?number]"

def cell-text(g is global) entry-or-field(cell-entry(g._cell), "Cell", "c", g.name)

def class-text(g is global) entry-field(class-entry(g), "Class", "class", g.name)

def datum-text(x)
  if x is small-integer then if x < 0 then #"(?(x)L)" else #"?(x)L"
  elseif x is float then if %finite?(x) then #"(?(%shortest(x))D)" else #"BitConverter.Int64BitsToDouble(?(%float-bits(x))L)"
  elseif x is boolean then string(x)
  elseif x is character then #"Value.OfCharacter(?(code(x)))"
  elseif x is simple-name then entry-value(name-entry(x), "Name", "n", x)
  elseif x is cell then #"K[?(cell-entry(x))]"
  elseif x is list and *unit*.plainly? then plain-list-text(x)
  elseif x is string and not *unit*.plainly? then string-text(x)
  else #"K[?(shared-entry(describe(x)))]"

def plain-list-entry(x is list) pooled-entry(x, fun(itself) describe-plainly(x))
def plain-list-text(x is list) #"K[?(plain-list-entry(x))]"
