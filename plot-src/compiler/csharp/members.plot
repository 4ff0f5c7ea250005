;; The members of a unit's class: their names, and the queue of those that are yet to be written.

defclass unit-text ()
  members is stack = stack()
  sections is stack = stack()           ; for the language, stacks of methods
  method-count := 0
  fields is stack = stack()
  taken-names is dictionary = dictionary()
  unwritten is stack = stack()          ; functions that each write a member that something has named
  deferred-classes is stack = stack()
  foreign-names is dictionary = dictionary()
  dispatchers is dictionary = dictionary()
  class-fields is dictionary = dictionary()
  descriptions is stack = stack()       ; of the constants
  described is dictionary = dictionary()
  pooled-objects is identity-table = identity-table()
  checkers is dictionary = dictionary()

def *unit* := false

;; A name for a member, after a PLOT name. Only members that would clash are numbered.
def member-name(prefix is string, n)
  def spell(c) if code(c) < 128 and %word-character?(c) then c else *sign-words*[c, default: '_']
  def spelled = join(map(spell, string(n)), "")
  def base = string(prefix, "_", spelled)
  def count = *unit*.taken-names[base, default: 0] + 1
  *unit*.taken-names[base] := count
  if count = 1 then base else string(prefix, count, "_", spelled)

def *sign-words* = ['+' => "plus", '*' => "star", '/' => "over", '<' => "less", '>' => "more", '=' => "is", '?' => "_p",
                    '[' => "at", '&' => "and", '|' => "or", '~' => "not", '%' => "", '$' => "", ':' => "_"]

;; Has a member written later, by a function that writes its lines.
def write-later(write-lines, optional: home = *unit*.members)
  push(*unit*.unwritten, fun()
    *lines* := stack()
    *name-count* := 0
    write-lines()
    push(home, laid-out(*lines*, 1)))

;; .NET prepares all of a class's methods when it loads the class, so the language's are spread over many.
def *methods-in-a-section* = 32

;; The same for a method, whose function gets its name. Returns how to refer to it.
def write-method-later(prefix is string, n, write-lines)
  def label = member-name(prefix, n)
  def section = floor(*unit*.method-count, *methods-in-a-section*)
  *unit*.method-count := *unit*.method-count + 1
  if compiling-language?() and section = length(*unit*.sections) then push(*unit*.sections, stack())
  write-later(fun() write-lines(label), if compiling-language?() then *unit*.sections[section] else *unit*.members)
  if compiling-language?() then #"S?(section).?label" else label

def add-field(rest: parts) push(*unit*.fields, string("    static ", parts..., ";\n"))

;; Tells the JIT whether to inline a method #always or #never, and whether to optimize it at once.
def write-attribute(inlining, optimized?)
  def options = (if inlining eq #always then ["AggressiveInlining"] elseif inlining then ["NoInlining"] else []) +
    (if optimized? then ["AggressiveOptimization"] else [])
  if not empty?(options) then line("[MethodImpl(", join(options, " | "), ")]")
