;; import: "path.dll" lets primitives use a .NET assembly. It brings along those in its folder that it depends on.
;;
;; The compiler loads them as soon as it meets the import, since a macro may call such a primitive. The program loads them
;; again when it runs: from the same paths, or if it was built, from the copies beside it.

;; The path is as written, so it starts from the folder of the file where this stands.
defclass assembly-import is compound-expression
  written-path is string

defprimitive %load-assembly(path is string) is host("System.Reflection.Assembly") "System.Reflection.Assembly.LoadFrom(path)"
defprimitive %assembly-name(loaded is host("System.Reflection.Assembly")) is string "loaded.GetName().Name"
defprimitive %assemblies-needed(loaded is host("System.Reflection.Assembly")) is list
  "Vector.From(loaded.GetReferencedAssemblies(), other => Value.Of(other.Name))"
defprimitive %refer-to(loaded is host("System.Reflection.Assembly")) "Roslyn.Refer(loaded.Location)"
defprimitive dotnet-folder() is string "System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory()"

;; The path of each assembly that has been loaded, by its name.
def *assemblies* = dictionary()

;; In a program that plot build made, the folder that holds it; otherwise false.
def *built-folder* := false

def use-assembly(path is string)
  def loaded = %load-assembly(checked-path(path))
  %refer-to(loaded)
  ensure(*assemblies*, %assembly-name(loaded), fun() path)
  loaded

;;; At compile time

;; A name comes out of the assembly, so it may hold anything.
def file-name?(label) label ~= "" and not any?(holds?(label, _), ["/", "\\", ":", "\0"])

def own-assembly?(label) member?(lower-case(label), ["plot", "plot.kernel", "plot-program"])

def load-imported(path is string, place)
  def bytes = read-source-bytes(path, place)
  def loaded = attempt(fun() use-assembly(path), fun(e, at) fail-at(place, #"cannot load ?path as a .NET assembly", e.message))
  def label = %assembly-name(loaded)
  if own-assembly?(label) or holds?(%latin-1-text(bytes), *library-mark*)
    fail-at(place, #"?path was made by PLOT", "to import a compiled library, write its module's name without quotes")
  if not file-name?(label) then fail-at(place, #"the assembly in ?path has the name ?(show(label)), which no file can have")
  loaded

;; Loads what an import needs, and returns the name and path of each.
def assemblies-for(e is assembly-import)
  def needed = dictionary()
  def add(path)
    def loaded = load-imported(path, e._place)
    needed[%assembly-name(loaded)] := path
    for label in %assemblies-needed(loaded) if file-name?(label) and not own-assembly?(label) and not contains?(needed, label)
      def beside = path-in(folder-of(path), label + ".dll")
      if file-exists?(path-in(dotnet-folder(), label + ".dll")) then false
      elseif file-exists?(beside) and not member?(beside, needed) then add(beside)
      elseif not file-exists?(beside) then note-source(beside, *absent*)
  def importer = %file-path(file-number(e._place))
  if e.written-path = "" or holds?(e.written-path, "\0") then fail-at(e._place, #"?(show(e.written-path)) is not a path")
  add(path-in(folder-of(importer), e.written-path))
  needed

def note-known(e is assembly-import, m is module) assemblies-for(e)

def resolve(e is assembly-import, s)
  visit(e)
  def loads = for label => path in assemblies-for(e) collect language-call(#%use-assembly, constant(label), constant(path))
  in-series(loads + [constant(false)])

;; The name of each file that a built program needs beside it, with its bytes.
def assembly-copies(program-name is string)
  for label => path in *assemblies*
    if lower-case(label) = lower-case(program-name)
      fail-nowhere(#"the program and the assembly ?path would both be ?(label).dll; give the program's file another name")
    collect [label + ".dll", read-bytes(path)]

;;; At run time

def %use-assembly(label, path)
  def file = if *built-folder* then path-in(*built-folder*, label + ".dll") else path
  if contains?(*assemblies*, label) then false
  elseif file-exists?(file) then use-assembly(file)
  else signal(io-error(#"this program needs the assembly ?file, which is not there"))
