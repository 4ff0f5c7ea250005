;; A program: a main file and all that it imports, read and checked whole before any of it runs.

defclass item
  parsed is expression
  home is module
  _place is integer

defclass program ()
  items is stack = stack()              ; in the order they run: each file's after those of the files it imports
  terms := []
  own-globals is stack = stack()
  own-primitives is stack = stack()
  source-paths is stack = stack()       ; each file that was read or looked for, with its fingerprint
  main-module := false
  warned? := false
  language? := false                    ; whether it is the language itself

def *program* := false

;; The files being read, outermost first, each with its module.
def *reading* = stack()

def reading(path is string, m is module, read)
  push(*reading*, [path, m])
  with *module* = m read()
  cleanup: pop(*reading*)

def read-into-program(path is string, bytes, m is module)
  def own = stack()
  reading(path, m, fun()
    read-recovering(path, bytes, fun(e, home, place)
      push(own, item(e, home, place))
      if not *program*.language? then note-known(e, home))
    *program*.main-module := *module*)
  for each in own push(*program*.items, each)
  if not *program*.language? then seal-fingerprint(m, decode(bytes))

;; A module's fingerprint changes with its file, and with any file that it imports.
def seal-fingerprint(m is module, text) m._fingerprint := fingerprint(text-bytes(string(text, m._dependencies)))

def read-source-bytes(path is string, place)
  def bytes = try read-source-file(path)
  on e is io-error
    fail-at(place, if file-exists?(path) then #"cannot read ?(path): ?(e.message)"
                   elseif folder-exists?(path) then #"?path is a folder, not a file"
                   else #"there is no file ?path")
  if *program* and not *program*.language? then note-source(path, fingerprint(bytes))
  bytes

;; The cache is to notice when this file changes. The REPL and eval have no program.
def note-source(path is string, digest) if *program* then push(*program*.source-paths, [path, digest])

defprimitive %mix(so-far is integer, part is integer) is integer : total "(so_far ^ part) * 0x100000001B3"

;; Sixteen hexadecimal digits that change with any accident to some bytes: their FNV-1a hash. It is no defense against
;; malice, but a cryptographic hash would take longer to load than a small program takes to run.
def fingerprint(bytes)
  def digest := -3750763034362895579
  for i from 0 below %byte-count(bytes) digest := %mix(digest, %byte-at(bytes, i))
  hexadecimal(digest, 16)

;; Stands for the fingerprint of a file that is not there.
def *absent* = "----------------"

;;; Imports

def search-folders()
  def own = if empty?(*reading*) then "" else folder-of(*reading*[-1][0])
  [own] + filter(_ ~= "", split(environment("PLOT_PATH") or "", path-separator()))

;; The module that an import names, which is read from its file if it is not known yet.
def import-source(from is module, label is string, place)
  def source = module-named(from, label) or load-module(label, place)
  if source ~eq module-at("user") or length(*reading*) > 1 then check-import-cycle(source, place)
  source

;; Notes that the file being read imports a module which has a file.
def note-dependency(source is module)
  if source._fingerprint and not empty?(*reading*) then push(*reading*[-1][1]._dependencies, [source._path, source._fingerprint])

def load-module(label is string, place)
  def plain? = not any?(holds?(label, _), ["@", "/", ":"])
  def files-in(folder) [path-in(folder, label + ".plot"), path-in(folder, label + ".dll")]
  def candidates = if plain? then flatten(map(files-in, search-folders())) else []
  def path = find-first(file-exists?, candidates)
  def read()
    for candidate in candidates, until candidate eq path note-source(candidate, *absent*)
    def bytes = read-source-bytes(path, place)
    if ends-with?(path, ".dll")
      read-library(path, bytes, module-at(label), place)
    else read-into-program(path, bytes, module-at(label))
  if not path
    fail-at(place, #"there is no module `?label`",
            #"no ?(label).plot or ?(label).dll, named in lower case, is beside this file or in a folder on PLOT_PATH")
  if *program* then read() else all-or-nothing(noting-additions(_, fun() run-terms(read-program(read))))
  module-at(label)

def check-import-cycle(m is module, place)
  def start = position(m, map(_[1], *reading*))
  if start
    def paths = map(_[0], drop(start, *reading*))
    fail-at(place, #"these files import each other in a cycle: ?(join(paths + [paths[0]], \" -> \"))")

;;; Checking

def resolve-items(p is program)
  def problems = stack()
  def note-problem(e, place) push(problems, problem(e, if e is compile-error then place else *place*, notes-on(e)))
  def undefined = stack()
  def note-undefined(n, report)
    if not undefined.has?(n) and length(problems) <= *most-problems*
      push(undefined, n)
      attempt(report, note-problem)
  p.terms := for each in p.items, while length(problems) <= *most-problems*
    *place* := each._place
    collect attempt(fun() with *on-undefined* = note-undefined resolve(each.parsed, each.home), note-problem)
  if not empty?(problems) then signal-problems(bottom-up(problems))
  if *warnings* or not p.language? then warn-of-idle-comparisons(p)

;; A compiled library keeps its names, but not the calls of macros that made them.
def describe(x is expansion) "false"

;; Reads a program by calling read, and resolves it. Then passes it to finish, while its definitions are still known.
def read-program(read, optional: finish = fun(p) p)
  def p = program()
  with *program* = p, *new-globals* = p.own-globals, *primitives* = p.own-primitives, *waiting* = stack(), *place* = 0
    tentatively(fun()
      read()
      settle-exports()
      resolve-items(p)
      if not p.language? and not empty?(p.own-primitives) then check-primitives(p.own-primitives)
      finish(p))
  cleanup: for g in p.own-globals forget-compile-time(g)

def read-main-file(path is string, bytes, optional: finish = fun(p) p)
  read-program(fun() read-into-program(path, bytes, module-at("user")), finish)

def run-terms(p is program) for t in p.terms evaluate(t)
