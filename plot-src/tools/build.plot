;; Making assemblies: of a program, and of the language itself.

defprimitive %roslyn(label is string, source is string, assemblies, everything is boolean) is host("byte[]")
  "Roslyn.Compile(label, source, assemblies, everything)"
defprimitive %warm-roslyn() "Roslyn.WarmUp()"
defprimitive text-bytes(text is string) is host("byte[]") "System.Text.Encoding.UTF8.GetBytes(text)"
defprimitive compiler-folder() is string "AppContext.BaseDirectory"
defprimitive %rename-file(number is integer, path is string) "Launcher.Files[(int)number] = path"

def compiler-file(label) path-in(compiler-folder(), label)

;; The bytes of the assembly for a program that has been read.
def assembly-for(p is program, label)
  %roslyn(label, csharp-for(p), [compiler-file("plot.dll")], not empty?(p.own-primitives))

;; Calls f while the source files go by their bare names, so that what is built does not depend on where they lie.
def without-folders(f)
  def paths = for number from 0 below %file-count() collect %file-path(number)
  for number => path in paths %rename-file(number, file-name-of(path))
  do f()
  cleanup: for number => path in paths %rename-file(number, path)

;; Writes all of some files or none. A source is known by its contents, since a link can give it another path.
def write-outputs(folder, files, sources)
  for each in files
    def target = path-in(folder, each[0])
    def digest = stored-file?(target) and fingerprint(read-bytes(target))
    def source = find-first(fun(entry) entry[1] = digest, sources)
    if source and digest ~= fingerprint(each[1])
      fail-nowhere(#"the output ?target would overwrite the source ?(source[0]); choose another folder")
  try
    make-folder(folder)
    write-whole(folder, files)
  on e is io-error fail-nowhere(#"cannot write to ?(folder): ?(e.message)")

;; Writes FOLDER/NAME.dll and all that it needs to run with dotnet.
def build-program(path, folder)
  def label = stem-of(path)
  if not usable-program-name?(label) then fail-at(0, #"a program cannot be built under the name `?label`; rename its file")
  %warm-roslyn()
  def sources := []
  def needs-roslyn? := false
  def image = read-path(path, fun(p)
    offer-exports(p)
    sources := p.source-paths
    needs-roslyn? := any?(mentions-eval?, p.terms)
    without-folders(fun() assembly-for(p, "plot-program")))
  def own = [[label + ".runtimeconfig.json", read-bytes(compiler-file("plot.runtimeconfig.json"))], [label + ".dll", image]]
  write-outputs(folder, support-copies(folder, needs-roslyn?) + assembly-copies(label) + own, sources)

;; The command dotnet cannot start an assembly with a colon or a backslash in its name.
def usable-program-name?(label)
  not (label = "" or holds?(label, ":") or holds?(label, "\\") or
       member?(lower-case(label + ".dll"), map(lower-case, *language-assemblies* + *roslyn-files*)))

def support-copies(folder, roslyn?)
  def there? = full-path(path-in(folder, "plot.dll")) = full-path(compiler-file("plot.dll"))
  def needed = if there? then [] else *language-assemblies* + (if roslyn? then *roslyn-files* else [])
  for file in needed collect [file, read-bytes(compiler-file(file))]

def build-library(path, folder)
  def label = lower-case(stem-of(path))
  if module-named(*root*, label) or not every?(name-character?, label) or any?(holds?(label, _), ["@", "/", ":"]) or path = "-"
    fail-at(0, #"a library takes its module's name from its file, and it cannot be `?label`")
  def m = module-at(label)
  read-program(fun() read-into-program(path, read-source-bytes(path, 0), m), fun(p)
    write-outputs(folder, [[label + ".dll", %roslyn(label, library-source(p, m, path), [], false)]], p.source-paths))

;; A program that evaluates may meet a defprimitive.
def mentions-eval?(t is term) refers-to?(t, #eval) or any?(mentions-eval?, subterms(t))

def *language-assemblies* = ["plot.dll", "Plot.Kernel.dll"]
def *roslyn-files* = map("Microsoft.CodeAnalysis" + _, [".dll", ".CSharp.dll", ".Scripting.dll", ".CSharp.Scripting.dll"])

;;; The language compiles itself.
;;
;; Its source is read into a stand-in for the module PLOT, so the running compiler's own definitions are left alone.
;; The running compiler's macros expand it, and the names that they introduce are looked up in the stand-in.

def language-files(folder)
  def listed = split(decode(read-source-bytes(path-in(folder, "load-order"), 0)), "\n")
  for entry in listed if entry ~= "" and not starts-with?(entry, ";") then collect path-in(folder, entry)

def read-language(folder, finish)
  def read-files()
    *program*.language? := true
    for path in language-files(folder) read-into-program(path, read-source-bytes(path, 0), *language*)
    add-language-pages(*program*)
  *language*._stand-in := %module("plot")
  do read-program(read-files, finish)
  cleanup: *language*._stand-in := false

def language-assembly(text) %roslyn("plot", text, [], true)

def build-stage(source-folder, folder)
  def text = read-language(source-folder, csharp-for)
  write-outputs(folder, [["plot.cs", text-bytes(text)], ["plot.dll", language-assembly(text)]], [])
