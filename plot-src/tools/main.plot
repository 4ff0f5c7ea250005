;; The command line.

defclass usage-error is error

defclass command
  name is string
  synopsis is string
  summary is string
  action is function                    ; takes the arguments after the command's name

def *commands* = dictionary()

defmacro defcommand ?word is name ?synopsis is literal ?summary is literal ?:block =>
  `*commands*[spelling(#?word)] := command(spelling(#?word), ?synopsis, ?summary, fun(?=arguments) ?block)`

def misuse(text) signal(usage-error(text))

def option?(text) starts-with?(text, "-") and text ~= "-"

;; Exactly one operand, which is not an option.
def the-operand(arguments, what)
  def unknown = find-first(option?, arguments)
  if unknown then misuse(#"there is no option ?unknown")
  if length(arguments) = 1 then arguments[0] else misuse(#"give one ?what")

;; The operand, and the folder after -o.
def operand-and-folder(arguments, what)
  def i = position("-o", arguments)
  if not i or i = length(arguments) - 1 then misuse("give the output folder, as -o DIR")
  values(the-operand(%sublist(arguments, 0, i) + drop(i + 2, arguments), what), arguments[i + 1])

def checked-flag?(text) text = "--checked"

;; Turns checked code on if the arguments ask for it, and returns the others.
def obeying-checked(arguments)
  *checked?* := any?(checked-flag?, arguments)
  filter(fun(text) not checked-flag?(text), arguments)

defcommand run "[--interpret | --checked] FILE [ARG...]" "compiles a program, with a cache, and runs it; or interprets it"
  def flags = for text in arguments, while text = "--interpret" or checked-flag?(text) collect text
  def interpret? = not empty?(obeying-checked(flags))
  if interpret? and *checked?* then misuse("--checked checks compiled code, so it does not go with --interpret")
  def operands = drop(length(flags), arguments)
  def path = the-operand(%sublist(operands, 0, min(1, length(operands))), "file to run, or - for standard input")
  if ends-with?(path, ".dll") then misuse(#"?path is no source file; run a built program with dotnet, and import a library")
  *command-line* := drop(1, operands)
  if interpret? then run-interpreted(path) else run-compiled(path)

defcommand build "[--library] [--checked] FILE -o DIR" "writes DIR/NAME.dll with all that it needs to run; or a module to import"
  def path, folder = operand-and-folder(filter(_ ~= "--library", obeying-checked(arguments)), "file to build")
  if member?("--library", arguments) then build-library(path, folder) else build-program(path, folder)

defcommand check "FILE..." "reports errors and warnings in files and folders, and runs nothing but macros"
  if empty?(arguments) then misuse("give the files to check")
  def paths = flatten(for each in arguments collect checked-paths(the-operand([each], "file")))
  if empty?(paths) then fail-at(0, #"there is no .plot file in ?(either(arguments))")
  ; Nobody will write to a pipe that merely lies in a folder.
  def ready = filter(fun(path) member?(path, arguments) or stored-file?(path), paths)
  if length(ready) = 1 then check-path(ready[0]) else quit(reduce(max, 0, for path in ready collect run-self(["check", path])))

defcommand emit "[--checked] FILE" "prints the C# for a program"
  write(printing-aside(fun() read-path(the-operand(obeying-checked(arguments), "file"), csharp-for)))

defcommand eval "TEXT" "prints the value of an expression"
  if length(arguments) = 1 then evaluate-text(arguments[0]) else misuse("give the expression as one argument")

defcommand stage "[--checked] SRC -o DIR" "compiles the language's source in SRC, as a stage of the bootstrap does"
  def source-folder, folder = operand-and-folder(obeying-checked(arguments), "source folder")
  build-stage(source-folder, folder)

def usage-line(c is command) join(filter(_ ~= "", ["plot", c.name, c.synopsis]), " ")

def print-help()
  print("PLOT, a Lisp with infix syntax. plot FILE [ARG...] is short for plot run.\n")
  for c in *commands* print("  ", usage-line(c), "\n      ", c.summary)
  print("  plot --version\n      prints the hash of this compiler's assembly")
  print("\nWith --checked, compiled code verifies all that the optimizer has assumed.")

defprimitive %stage-hash() is string
  "System.Reflection.Assembly.GetEntryAssembly().ManifestModule.ModuleVersionId.ToString(\"N\")"

def run-unless-misspelt(arguments)
  def meant = not file-exists?(arguments[0]) and closest(arguments[0], map(name, keys(*commands*)))
  if meant then misuse(#"there is no command or file ?(arguments[0]); did you mean `?meant`?")
  *commands*["run"].action()(arguments)

def obey(arguments)
  def chosen = not empty?(arguments) and get(*commands*, arguments[0])
  def help?(text) text = "--help" or text = "-h"
  if empty?(arguments) then *commands*["repl"].action()([])
  elseif help?(arguments[0]) or arguments = ["help"] and not file-exists?("help") then print-help()
  elseif arguments[0] = "--version" then print("plot ", %stage-hash())
  elseif not chosen then run-unless-misspelt(arguments)
  elseif length(arguments) = 2 and help?(arguments[1]) then print(usage-line(chosen), "\n  ", chosen.summary)
  else chosen.action()(drop(1, arguments))

;; The process starts here. Built is the top level of a program made by plot build, or false. Returns the exit status.
def %main(arguments is list, built)
  *command-line* := arguments
  *built-folder* := built and compiler-folder()
  hold-memory-reserve()
  ignore-file-locks()
  attempt(fun()
            do
              if built then built() else obey(arguments)
            cleanup: release-memory-reserve()
            flush-output()
            0,
          fun(e, place)
            if e is usage-error
              say("plot: ", e.message, "\nplot --help lists the commands")
              2
            else
              report-error(e, place)
              1)
