;; Constants. Any that C# cannot write as a literal is described in the kernel's bare notation, one entry to a line, and
;; built when it is first used. The descriptions are plain ASCII, so no text of the program can act as C#.

def bare-string(text is string)
  def unit(n) "\\u" + hexadecimal(n, 4)
  def escaped(c)
    def n = code(c)
    if n > 0xFFFF then unit(0xD7C0 + (n >> 10)) + unit(0xDC00 + (n & 0x3FF))
    elseif n < 32 or n > 126 then unit(n)
    elseif c = '"' or c = '\\' then string('\\', c)
    else c
  string('"', if %plain-text?(text) then text else join(map(escaped, text), ""), '"')

defprimitive %plain-text?(text is string) is boolean
  "!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny('\"', '\\\\')"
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
def describe(x is string) bare-string(x)
def describe(x is simple-name) "#" + bare-string(x.spelling)
def describe(x is keyword) #"keyword(?(bare-string(x.spelling)))"
def describe(x is cell) entry-text(cell-entry(x))
def describe(x is list) describe-all("list", x)
def describe(x is vector)
  invocation-text("vector", [%class-number(x), invocation-text("list",
      for i from 0 below length(x) collect describe-slot(%element(x, i)))])
def describe(x is module) describe-call(#module-at, [x._path])
def describe(x is dictionary) describe-call(#%dictionary-of, flatten(for key => item in x collect [key, item]))
def describe(x is class or protocol) entry-text(class-entry(global-holding(x, type-name(x.name))))

def describe(x is function)
  if %generic?(x) then #"function(?(describe(global-holding(x, %function-name(x))._cell)))" else refuse-constant(x)

def describe(x is method or host-object) refuse-constant(x)

def describe-slot(x) if %set?(x) then describe(x) else "unset"

def describe-call(function-name, arguments) describe-all("call", [language-global(function-name)._cell, arguments])

def describe(x) describe-instance(x)
def describe(x is local-scope or global) "false"
def describe(n is name-in-context)
  if n._context eq *language-context* then describe-call(#standard, [n._inner]) else describe-instance(n)

;; Instances can form cycles, so each has an entry, which is numbered before its slots are described.
def describe-instance(x)
  def i = %last-index(x, *unit*.pooled-objects)
  if i >= 0
    *unit*.pooled-objects[i + 1]
  else
    def number = add-entry("")
    push(*unit*.pooled-objects, x)
    push(*unit*.pooled-objects, entry-text(number))
    *unit*.descriptions[number] := invocation-text("instance", [describe(x.class)] + describe-slots(x))
    entry-text(number)

;; What the compiler has cached in an instance stays behind, and so do places in the language's own source.
def describe-slots(x)
  for i => label in all-slot-names(x.class)
    collect if x is syntax-definition and label eq #evaluated then "false"
            elseif not (x is compound-expression and label eq #_place) then describe-slot(%slot(x, i))
            elseif *library-modules* then describe-place(x._place)
            else describe(if compiling-language?() then 0 else x._place)

def refuse-constant(x)
  fail-at(*place*, #"a macro put ?(brief(x)) into the program, but it cannot be stored in compiled code",
          "only a global function or class can be; have the macro return an expression that makes it")

;; Compiled code finds a class or function again by its name.
def global-holding(x, n is name)
  def holds-it?(g)
    g and g.name eq n and (g._kind eq #function or g._kind eq #type) and %filled?(g._cell) and %content(g._cell) eq x and g
  def in-language = holds-it?(own-global(*language*, n))
  in-language and language-global(n) or any?(holds-it?, *compilation*.source-program.own-globals) or refuse-constant(x)

def cell-entry(c) shared-entry(#"cell(?(bare-string(%cell-path(c))), ?(bare-string(%cell-label(c))))")

def class-entry(g is global)
  def o = outline-in(g)
  shared-entry(describe-all("class", [g._cell, o.name, o.protocol?]))

;;; Constants in code

;; A field holds an entry for code that may run often, since the JIT treats such a field as a constant.
def entry-field(number, csharp-class, prefix, n)
  ensure(*unit*.class-fields, [number, csharp-class], fun()
    def field = member-name(prefix, n)
    add-field("readonly ", csharp-class, " ", field, " = K[", number, "]",
              if csharp-class = "Value" then "" else "." + csharp-class)
    field)

;; The language has too many cells and names to build them all at start-up.
def entry-or-field(number, csharp-class, prefix, n)
  if not compiling-language?() then entry-field(number, csharp-class, prefix, n)
  elseif csharp-class = "Value" then #"K[?number]"
  else #"K[?number].?csharp-class"

def cell-text(g is global) entry-or-field(cell-entry(g._cell), "Cell", "c", g.name)

def class-text(g is global) entry-field(class-entry(g), "Class", "t", g.name)

def datum-text(x)
  if x is small-integer then if x < 0 then #"(?(x)L)" else #"?(x)L"
  elseif x is float then if %finite?(x) then #"(?(%shortest(x))D)" else #"BitConverter.Int64BitsToDouble(?(%float-bits(x))L)"
  elseif x is boolean then string(x)
  elseif x is character then #"Value.OfCharacter(?(code(x)))"
  elseif x is simple-name then entry-or-field(shared-entry(describe(x)), "Value", "n", x)
  elseif x is cell then #"K[?(cell-entry(x))]"
  elseif x is literal or keyword then #"K[?(shared-entry(describe(x)))]"
  else #"K[?(add-entry(describe(x)))]"

;; A place is a number, or the name of a C# variable that holds one.
def place-literal(place) if compiling-language?() then "0" elseif place is string then place else "0x" + hexadecimal(place, 1)
