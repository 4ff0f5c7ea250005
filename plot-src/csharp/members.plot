;; The members of a unit's class: their names, and the queue of those that are yet to be written.

;; A program, a compiled library, or with a label a module of the language.
defclass unit-text (optional: label, earlier-methods = dictionary())
  unit-label = label
  method-names is dictionary = earlier-methods ; for each version, its name and its unit
  class-names is dictionary = dictionary() ; for each procedure that is an object
  member-texts is stack = stack()
  sections is dictionary = dictionary() ; for the language: the name of a class for each source file => its methods
  plainly? := label and true
  library-modules := false              ; for a library, those that it defines
  needed-labels is stack = stack()      ; of the language's modules whose cells it mentions
  marked-calls is stack = stack()       ; these two are for directives.plot
  detours is stack = stack()
  later-count := 0                      ; these five are for language-units.plot
  later-classes is stack = stack()
  case-texts is stack = stack()
  deferred-statements is stack = stack()
  foreign-signatures is dictionary = dictionary()
  fields is stack = stack()
  taken-names is dictionary = dictionary()
  variable-stems is dictionary = dictionary()
  unwritten is stack = stack()          ; functions that each write a member that something has named
  foreign-names is dictionary = dictionary()
  dispatchers is dictionary = dictionary()
  class-fields is dictionary = dictionary()
  descriptions is stack = stack()       ; of the constants
  described is dictionary = dictionary() ; the entries of descriptions, and of the cells, classes and names that have one
  pooled-objects is identity-table = identity-table()
  checkers is dictionary = dictionary()
  early-methods is stack = stack()      ; see units.plot

def *unit* := false

;; A name for a member, after a PLOT name. Only members that would clash are numbered.
def member-name(prefix is string, n)
  def spell(c) if code(c) < 128 and %word-character?(c) then c else *sign-words*[c, default: '_']
  def spelled = clipped(join(map(spell, string(n)), ""))
  def base = string(prefix, "_", spelled)
  def count = *unit*.taken-names[base, default: 0] + 1
  *unit*.taken-names[base] := count
  if count = 1 then base else string(prefix, count, "_", spelled)

;; .NET limits the length of names.
def clipped(identifier is string) if length(identifier) > 200 then identifier[0 .. 199] else identifier

def *sign-words* = ['+' => "plus", '*' => "star", '/' => "over", '<' => "less", '>' => "more", '=' => "is", '?' => "_p",
                    '[' => "at", '&' => "and", '|' => "or", '~' => "not", '%' => "", '$' => "", ':' => "_"]

;; Has a member written later, by a function that writes its lines.
def write-later(write-lines, optional: home = *unit*.member-texts, made = beside-current-method())
  def c = *compilation*
  def v = *version*
  push(*unit*.unwritten, fun()
    *method* := made
    if made.heading-comment ~= "" then line(made.heading-comment)
    with *compilation* = c, *version* = v write-lines()
    push(home, laid-out(made.written-lines, 1)))

def write-pending-members()
  def queue = *unit*.unwritten
  for i from 0, while i < length(queue) queue[i]()
  until empty?(queue) pop(queue)

def beside-current-method() method-text(*method*.home-section, *method*.heading-comment)

;; The same for a method, whose function gets its name. Returns how to refer to it. .NET prepares all of a class's methods
;; when it loads the class, so the language's are spread over many.
def write-method-later(prefix is string, n, write-lines, optional: made = beside-current-method())
  def label = member-name(prefix, n)
  def section = *unit*.unit-label and csharp-identifier(name(#"?(*unit*.unit-label)_?(made.home-section)"))
  write-later(fun() write-lines(label), if section then ensure(*unit*.sections, section, stack) else *unit*.member-texts, made)
  if section then #"?(section).?label" else label

def add-field(rest: parts) push(*unit*.fields, string("    internal static ", parts..., ";\n"))

;; Tells the JIT whether to inline a method #always or #never, and whether to optimize it at once.
def write-attribute(inlining, optimized?)
  def options = (if inlining eq #always then ["AggressiveInlining"] elseif inlining then ["NoInlining"] else []) +
    (if optimized? then ["AggressiveOptimization"] else [])
  if not empty?(options) then line("[MethodImpl(", join(options, " | "), ")]")
