;; Making assemblies: of a program, and of the language itself.

defprimitive %roslyn(label is string, sources, assemblies, everything is boolean) is host("byte[]")
  "Roslyn.Compile(label, sources, assemblies, everything)"
defprimitive text-bytes(text is string) is host("byte[]") "System.Text.Encoding.UTF8.GetBytes(text)"
defprimitive compiler-folder() is string "AppContext.BaseDirectory"
defprimitive folder-exists?(path is string) is boolean "System.IO.Directory.Exists(path)"

def compiler-file(label) path-in(compiler-folder(), label)

;; The bytes of the assembly for a program that has been read.
def assembly-for(p is program, label)
  %roslyn(label, [csharp-for(p)], [compiler-file("plot.dll")], not empty?(p.own-primitives))

;; Writes FOLDER/NAME.dll and all that it needs to run with dotnet.
def build-program(path, folder)
  def label = stem-of(path)
  def needs-roslyn? := false
  if lower-case(label) = "plot" or starts-with?(lower-case(label), "plot.kernel")
    fail-at(0, #"a program cannot be built under the name ?label, which the language's own assemblies use")
  def image = read-path(path, fun(p)
    offer-exports(p)
    needs-roslyn? := any?(mentions-eval?, p.terms)
    assembly-for(p, "plot-program"))
  def copy(from, to) write-whole(path-in(folder, to), read-bytes(compiler-file(from)))
  def imported = assembly-copies(label)
  make-folder(folder)
  for each in imported write-whole(path-in(folder, each[0]), each[1])
  if full-path(path-in(folder, "plot.dll")) ~= full-path(compiler-file("plot.dll"))
    for support in ["plot.dll", "Plot.Kernel.dll"] + (if needs-roslyn? then *roslyn-files* else []) copy(support, support)
  copy("plot.runtimeconfig.json", label + ".runtimeconfig.json")
  write-whole(path-in(folder, label + ".dll"), image)

def build-library(path, folder)
  def label = lower-case(stem-of(path))
  if module-named(*root*, label) or not every?(name-character?, label) or any?(holds?(label, _), ["@", "/", ":"]) or path = "-"
    fail-at(0, #"a library takes its module's name from its file, and it cannot be `?label`")
  def m = module-at(label)
  def text = read-program(fun() read-into-program(path, read-source-bytes(path, 0), m), library-source(_, m, path))
  make-folder(folder)
  write-whole(path-in(folder, label + ".dll"), %roslyn(label, [text], [], false))

;; A program that evaluates may meet a defprimitive.
def mentions-eval?(t is term) refers-to?(t, #eval) or any?(mentions-eval?, subterms(t))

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

def language-assembly(text) %roslyn("plot", [text], [], true)

def build-stage(source-folder, folder)
  def text = read-language(source-folder, csharp-for)
  make-folder(folder)
  write-whole(path-in(folder, "plot.cs"), text-bytes(text))
  write-whole(path-in(folder, "plot.dll"), language-assembly(text))
