;; The commands, and choosing among them.

;; The home is the label of the module that provides the action, a function of the arguments after the command's name.
defclass command
  name is string
  home-label is string
  synopsis is string
  summary is string
  action := false

def *commands* = [
  command("run", "command", "[--interpret | --checked] FILE [ARG...]",
          "compiles a program, with a cache, and runs it; or interprets it"),
  command("build", "builder", "[--library] [--checked] FILE -o DIR",
          "writes DIR/NAME.dll with all that it needs to run; or a module to import"),
  command("check", "checker", "FILE...", "reports errors and warnings in files and folders, and runs nothing but macros"),
  command("format", "formatter", "[--check] PATH...",
          "lays out files and folders in place; or changes nothing, and fails if it would"),
  command("emit", "builder", "[--checked] [--after PASS] FILE | --passes",
          "prints the C# for a program, or its terms after one of the optimizer's passes; or lists those"),
  command("eval", "builder", "TEXT", "prints the value of an expression"),
  command("stage", "stage", "[--checked] [--core | --pages] [--reuse OLD] SRC -o DIR",
          "compiles the language's source in SRC, as a stage of the bootstrap does"),
  command("verify", "stage", "", "rebuilds this compiler from the sources that it ships with, and compares the bytes"),
  command("expand", "inspector", "FILE [--all] [--step] [--line N]", "prints a program with its own and imported macros expanded"),
  command("test", "tester", "[--checked] PATH...",
          "runs the tests in files, and in the files under folders that import the module testing"),
  command("doc", "inspector", "NAME [FILE]", "shows a name's syntax or methods and its comments, from the language and from FILE"),
  command("lsp", "server", "", "serves an editor by the Language Server Protocol, on standard input and output"),
  command("repl", "repl", "", "reads expressions and prints their values; plot alone does the same")]

def command-named(word is string) find-first(fun(c) c.name = word, *commands*)

export: def provide-command(word is string, act is function) command-named(word).action := act

export: def load-tool(label is string)
  load-language-module(label) or fail-nowhere(#"this compiler lacks the file ?(module-file-name(label))")

def perform(c is command, arguments)
  if not c.action then load-tool(c.home-label)
  c.action()(arguments)

def usage-line(c is command) join(filter(_ ~= "", ["plot", c.name, c.synopsis]), " ")

def print-help()
  print("PLOT, a Lisp with infix syntax. plot FILE [ARG...] is short for plot run.\n")
  for c in *commands* print("  ", usage-line(c), "\n      ", c.summary)
  print("  plot --version\n      prints the hash of this compiler's assembly")
  print("\nWith --checked, compiled code verifies all that the optimizer has assumed.")

export: defprimitive %stage-hash() is string
  "System.Reflection.Assembly.GetEntryAssembly().ManifestModule.ModuleVersionId.ToString(\"N\")"

def run-unless-misspelt(arguments)
  def meant = not file-at?(arguments[0]) and closest(arguments[0], for c in *commands* collect name(c.name))
  if meant then misuse(#"there is no command or file ?(arguments[0]); did you mean `?meant`?")
  run-command(arguments)

def obey(arguments)
  def chosen = not empty?(arguments) and command-named(arguments[0])
  def help?(text) text = "--help" or text = "-h"
  if empty?(arguments) then perform(command-named("repl"), [])
  elseif help?(arguments[0]) or arguments = ["help"] and not file-at?("help") then print-help()
  elseif arguments[0] = "--version" then print("plot ", %stage-hash())
  elseif not chosen then run-unless-misspelt(arguments)
  elseif length(arguments) = 2 and help?(arguments[1]) then print(usage-line(chosen), "\n  ", chosen.summary)
  else perform(chosen, drop(1, arguments))
