;; plot build.

def *kernel-file* = "Plot.Kernel.dll"
def *roslyn-files* = map("Microsoft.CodeAnalysis" + _, [".dll", ".CSharp.dll", ".Scripting.dll", ".CSharp.Scripting.dll"])

;; Writes FOLDER/NAME.dll and all that it needs to run with dotnet.
def build-program(path, folder)
  def label = stem-of(path)
  if not usable-program-name?(label) then fail-at(0, #"a program cannot be built under the name `?label`; rename its file")
  %warm-roslyn()
  def sources := []
  def needed := []
  def image = read-path(path, fun(p)
    offer-exports(p)
    sources := p.source-paths
    result: renaming-files(file-name-of, fun() program-assembly(p))
    needed := support-files(p))
  def own = [[label + ".runtimeconfig.json", read-bytes(compiler-file("plot.runtimeconfig.json"))], [label + ".dll", image]]
  def support = support-copies(folder, needed)
  for inner in distinct(for each in support collect folder-of(each[0])) if inner ~= ""
    write-outputs(path-in(folder, inner), files-within(inner, support), sources)
  write-outputs(folder, files-within("", support) + assembly-copies(label) + own, sources)

;; Of some files, each a path and bytes, those that lie directly in a folder, with their names there.
def files-within(folder, files) for [path, bytes] in files if folder-of(path) = folder then collect [file-name-of(path), bytes]

;; The command dotnet cannot start an assembly with a colon or a backslash in its name.
def usable-program-name?(label)
  def own-files = ["plot.dll", *kernel-file*] + map(module-file-name, installed-labels())
  not (label = "" or holds?(label, ":") or holds?(label, "\\") or
         member?(lower-case(label + ".dll"), map(lower-case, own-files + *roslyn-files*)))

;; A program that can parse may import any public module then, and may have errors to explain.
def support-files(p is program)
  def open? = member?("standard", p.language-labels)
  def labels = ["launcher"] + p.language-labels + (if open? then ["advice"] + flatten(*interfaces*) else [])
  def parts = distinct(flatten(for label in labels collect parts-behind(language-module(label))))
  [*kernel-file*] + (for part in parts collect module-file-name(part-label(part))) +
    (if open? then source-module-files() else []) + (if any?(mentions-eval?, p.terms) then *roslyn-files* else [])

def source-module-files()
  def paths = [*source-module-list*] + source-module-paths(compiler-file(*shipped-source*))
  [*pages-file*] + map(path-in(*shipped-source*, _), paths)

;; A program that evaluates may meet a defprimitive.
def mentions-eval?(t is term) refers-to?(t, #eval) or any?(mentions-eval?, subterms(t))

def support-copies(folder, files)
  def there? = full-path(path-in(folder, "plot.dll")) = full-path(compiler-file("plot.dll"))
  for file in (if there? then [] else files) collect [file, read-bytes(compiler-file(file))]

;; The file name and the bytes of each .NET assembly that the program imports.
def assembly-copies(program-name is string)
  for label => path in *assemblies*
    if lower-case(label) = lower-case(program-name)
      fail-nowhere(#"the program and the assembly ?path would both be ?(label).dll; give the program's file another name")
    collect [label + ".dll", read-bytes(path)]

;; Adds a last step that fills the table of exports in runtime/launcher/embedding.plot.
;; Each entry is a function that gives the export's current value.
def offer-exports(p is program)
  def m = p.main-module
  def offers = for n in m._exports if #[function, value].has?(find(m, n, false)._kind)
    collect with *place* = 0 standard-call(#%offer, quotation(n), functation(n, m, simple-parameters([]), plain-name(n)))
  p.terms := p.terms + (with *place* = 0 resolve-each(offers, m))

def build-library(path, folder)
  def label = lower-case(stem-of(path))
  if module-named(*root*, label) or not every?(name-character?, label) or any?(holds?(label, _), ["@", "/", ":"]) or path = "-"
    fail-at(0, #"a library takes its module's name from its file, and it cannot be `?label`")
  def m = module-at(label)
  read-program(fun() read-into-program(path, read-source-bytes(path, 0), m), fun(p)
    write-outputs(folder, [[label + ".dll", %roslyn(library-source(p, m, path), label, false)]], p.source-paths))

provide-command("build", fun(arguments)
  def path, folder = operand-and-folder(filter(_ ~= "--library", obeying-checked(arguments)), "file to build")
  if member?("--library", arguments) then build-library(path, folder) else build-program(path, folder))
