;; The command, and its warnings.

;; A folder with a load order is the language's own source, which is checked as a whole.
def checked-paths(path)
  if folder-at?(path) and not file-at?(path-in(path, "load-order")) then source-files-under(path) else [path]

def check-path(path)
  with *options*.warnings = stack()
    if folder-at?(path) then check-language(path) else read-path(path, check-whole)
    for each in *options*.warnings diagnose("warning", each.warning-place, each.warning-text, [])
    if folder-at?(path) and not empty?(*options*.warnings) then fail-at(0, "the language's own source must have no warnings")

;; Warns of what is amiss in a resolved program.
export: def check-whole(p is program) with-compilation(p, fun() check-steps(analyze-globals(p.terms), p.own-globals))

def check-language(folder)
  read-within-boot-subset(folder, check-parts)
  read-source-modules(folder, check-whole)

;; The same for the language's own source, given the stand-ins of its modules.
export: def check-parts(p is program, parts is list)
  with-compilation(p, fun()
    def top-steps = flatten(for m in parts collect analyze-part(m, terms-of-part(p, m)))
    *compilation*.visible-labels := map(part-label, parts)
    check-steps(top-steps, p.own-globals))

def check-steps(top-steps, globals)
  for g in globals if g._definition is type-definition then check-requirements(g._definition, g._module)
  for t in top-steps check-calls(t)

;;; Protocols

def all-promises(o) if o then flatten(for each in o.promised collect [each] + all-promises(each)) + all-promises(o.parent) else []

def protocol-member?(o is outline, wanted)
  not wanted or any?(fun(w) w eq *anything* or descends?(o, w) or all-promises(o).has?(w), wanted)

;; A concrete class should have a method for each requirement of its protocols.
def check-requirements(d is type-definition, m is module)
  def o = d.described-by
  if not o.protocol? and not o.abstract?
    for promise in distinct(all-promises(o))
      for requirement in requirements-of(promise)
        def [g, count, at] = requirement
        def serves?(candidate)
          count >= candidate.required-count and (count <= length(candidate.wants) or candidate.more-parameters) and
            protocol-member?(o, wanted-at(candidate, at))
        if not any?(serves?, methods-of(g))
          warn(d._place, #"the class ?(o.name) is a ?(promise.name), but has no method of ?(g.name), which that requires")

;; For each requirement: the function, its number of arguments, and the position of the one that has the protocol's type.
def requirements-of(promise is outline)
  def holder = promise.defined-by
  if holder and built-in?(holder) and not compiling-language?()
    for [word, count] in *standard-requirements*[promise.name, default: []] collect [language-global(word), count, 0]
  else
    for head in promise.requirements
      def parameters = head.parameter-list._required
      def at = position(true, for v in parameters collect spelled?(v.type, type-name(promise.name)))
      def g = at and holder and find(holder._module, head.name, false)
      if g then collect [g, length(parameters), at]

;; The compiled language keeps no method heads, so these repeat what its protocols require.
def *sequence-requirements* = #[[start-iteration, 1], [end?, 2], [next, 2], [advance, 2]]
def *standard-requirements* = [#sequence => *sequence-requirements*,
                               #keyed-sequence => *sequence-requirements* + #[[next-key, 2]],
                               #stream => #[[end?, 1], [next, 1], [advance, 1]]]

;;; Calls

;; What can be told of an argument without inference: it is a literal, or a parameter with a type.
def evident-type(t is term)
  if t is constant then type-of-datum(t.datum) elseif t is local-reference then declared-type-of(t.target) else *anything*

;; A call that none of a function's methods could accept is a mistake, unless more methods may come at run time.
def check-calls(t is term)
  def g = t is call and t.callee is global-reference and t.callee.target
  def all-known? = *compilation*.closed? or compiling-language?()
  if g and g._kind eq #function and t._place ~= 0 and all-known? and not empty?(methods-of(g))
    def types = map(evident-type, t.operands)
    if not any?(could-apply?(_, types), methods-of(g))
      def texts = for each in types collect if descends?(each, *integer*) then "integer" else each.name
      warn(t._place, string("no method of ", g.name, " accepts (", commas(texts), ")", miscount(methods-of(g), length(types))))
  for part in subterms(t) check-calls(part)

;; Both counts, if no method takes so many arguments.
def miscount(methods, count)
  def fits?(m) count >= m.required-count and (count <= length(m.wants) or m.more-parameters)
  def span-of(m) [m.required-count, length(m.wants), m.more-parameters eq #rest]
  if any?(fits?, methods) then "" else count-mismatch(count, map(span-of, methods))

provide-command("check", fun(arguments)
  if empty?(arguments) then misuse("give the files to check")
  def paths = flatten(for each in arguments collect checked-paths(the-operand([each], "file")))
  if empty?(paths) then fail-at(0, #"there is no .plot file in ?(either(arguments))")
  ; Nobody will write to a pipe that merely lies in a folder.
  def ready = filter(fun(path) member?(path, arguments) or stored-file?(path), paths)
  if length(ready) = 1 then check-path(ready[0])
  else end-process(reduce(max, 0, for path in ready collect run-self(["check", path]))))
