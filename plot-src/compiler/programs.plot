;; A program: a main file and all that it imports, read and checked whole before any of it runs.

;; A top-level expression, with the module that it stands in.
export: defclass item
  parsed is expression
  home is module
  _place is integer

export: defclass program (own-globals, own-primitives)
  items is stack = stack()              ; in the order they run: each file's after those of the files it imports
  declarations is stack = stack()       ; an item for each method, class and addition to a protocol that has been read
  terms := []
  own-globals is stack = own-globals
  own-primitives is stack = own-primitives
  evaluated-globals is stack = stack()  ; what its macros have defined through eval, which only this process has
  source-paths is stack = stack()       ; each file that was read or looked for, with its fingerprint
  main-module := false
  warned? := false
  language-labels := []                 ; once it is compiled, the modules of the language that it needs
  language? := false                    ; whether it is the language itself
  designers-folder := false             ; if it is all the source modules, the copy of plot-src that they come from

;; The program being read. The REPL and eval have none.
export: def *program* := false

defclass open-file
  open-path is string
  open-module is module

;; Calls read, with a file as the one whose folder imports are looked for in.
export: def reading-file(path is string, m is module, read)
  push(*reading*.open-files, open-file(path, m))
  with *module* = m read()
  cleanup: pop(*reading*.open-files)

;; Reads a file, starting in a module, and adds its items after those of its imports.
export: def read-into-program(path is string, bytes, m is module, optional: read-file = read-recovering)
  def own = stack()
  reading-file(path, m, fun()
    read-file(path, bytes, fun(e, home, place)
      push(own, item(e, home, place))
      if *program*.language? then settle-exports() else note-known(e, home))
    *program*.main-module := *module*)
  for each in own push(*program*.items, each)
  if not *program*.language? then seal-fingerprint(m, decode(bytes))

;; A module's fingerprint changes with its file, and with any file that it imports.
def seal-fingerprint(m is module, text) m._fingerprint := fingerprint(text-bytes(string(text, m._dependencies)))

;; The bytes of a file that the program depends on. A failure is reported at the place.
export: def read-source-bytes(path is string, place)
  def unsaved = *options*.unsaved-text and *options*.unsaved-text()(path)
  def bytes = try if unsaved then text-bytes(unsaved) else read-source-file(path)
              on e is io-error
                fail-at(place, if file-at?(path) then #"cannot read ?(path): ?(e.message)"
                               elseif folder-at?(path) then #"?path is a folder, not a file"
                               else #"there is no file ?path")
  if *program* and not *program*.language? then note-source(path, fingerprint(bytes))
  bytes

;; The cache is to notice when this file changes.
def note-source(path is string, digest) if *program* then push(*program*.source-paths, [path, digest])

;;; Imports

def search-folders()
  def own = if empty?(*reading*.open-files) then "" else folder-of(*reading*.open-files[-1].open-path)
  [own] + filter(_ ~= "", split(environment-variable("PLOT_PATH") or "", path-separator()))

;; The module that an import names, which is read from its file if it is not known yet.
export: def import-source(from is module, label is string, place)
  def known = module-named(from, label)
  def path = (not known or source-module?(known)) and not source-module?(from) and module-file(label)
  def standard-label = not own-module-meant?(from, known, path) and source-module-meant(label)
  def source = if standard-label then load-source-module(standard-label, place)
               elseif path then load-module(label, path, place)
               else known or fail-as-unknown-module(label, place)
  if source ~eq module-at("user") or length(*reading*.open-files) > 1 then check-import-cycle(source, place)
  source

;; Whether a known module or a file wins over any source module of its name. It does unless it is the importer itself.
def own-module-meant?(from is module, known, path)
  def importer = not empty?(*reading*.open-files) and *reading*.open-files[-1]
  if path then not (importer and path = importer.open-path)
  elseif not known or importer and known eq importer.open-module then false
  else not source-module?(from) or contains?(*interfaces*, known._path)

;; Notes that the file being read imports a module which has a file. A library looks for a source module as its source did.
export: def note-dependency(source is module, label is string)
  if source._fingerprint and not empty?(*reading*.open-files)
    def way = if source-module?(source) then label else source._path
    push(*reading*.open-files[-1].open-module._dependencies, [way, source._fingerprint])

;; The path of the program's own file for a module, or false.
def module-file(label is string)
  def plain? = not any?(holds?(label, _), ["@", "/", ":"])
  def files-in(folder) [path-in(folder, label + ".plot"), path-in(folder, label + ".dll")]
  def candidates = if plain? then flatten(map(files-in, search-folders())) else []
  def path = find-first(file-at?, candidates)
  for candidate in candidates, until candidate eq path note-source(candidate, *absent*)
  path

def load-module(label is string, path is string, place)
  read-import(fun()
    def bytes = read-source-bytes(path, place)
    if ends-with?(path, ".dll") then read-library(path, bytes, module-at(label), place)
    else read-into-program(path, bytes, module-at(label)))
  module-at(label)

;; Calls read, which adds a module's items to the program. The REPL and eval have none, so there the module runs at once.
def read-import(read) if *program* then read() else all-or-nothing(noting-additions(_, fun() run-terms(read-program(read))))

def fail-as-unknown-module(label is string, place)
  def similar = closest(label, map(name, keys(*interfaces*) + source-module-labels(source-folder())))
  fail-at(place, #"there is no module `?label`" + (if similar then #"; did you mean `?similar`?" else ""),
          #"no ?(label).plot or ?(label).dll, named in lower case, is beside this file or in a folder on PLOT_PATH")

def check-import-cycle(m is module, place)
  def start = position(m, map(open-module, *reading*.open-files))
  if start
    def paths = map(open-path, drop(start, *reading*.open-files))
    fail-at(place, #"these files import each other in a cycle: ?(join(paths + [paths[0]], \" -> \"))")

;;; Checking

;; Gives a program its terms, or signals all the problems with its names.
export: def resolve-items(p is program)
  def problems = stack()
  def note-problem(e, place) push(problems, problem-for(e, if e is compile-error then place else *place*))
  def undefined = stack()
  def note-undefined(n, report)
    if not undefined.has?(n) and length(problems) <= *most-problems*
      push(undefined, n)
      attempt(report, note-problem)
  p.terms := for each in p.items, while length(problems) <= *most-problems*
    *place* := each._place
    collect attempt(fun() with *reading*.on-undefined = note-undefined resolve(each.parsed, each.home), note-problem)
  if not empty?(problems) then signal-problems(bottom-up(problems))
  if *options*.warnings or not p.language? then warn-of-idle-comparisons(p)

;; Reads a program by calling read, and resolves it. Then passes it to finish, while its definitions are still known.
export: def read-program(read, optional: finish = fun(p) p)
  def r = reading()
  def p = program(r.new-globals, r.new-primitives)
  with *reading* = r, *program* = p, *place* = 0
    tentatively(fun()
      read()
      settle-exports()
      resolve-items(p)
      if not p.language? then check-primitives(p.own-primitives)
      finish(p))
  cleanup: for g in p.own-globals forget-compile-time(g)

;; As read-program, for a main file whose bytes are at hand.
export: def read-main-file(path is string, bytes, optional: finish = fun(p) p)
  read-program(fun() read-into-program(path, bytes, module-at("user")), finish)

def run-terms(p is program) for t in p.terms evaluate(t)
