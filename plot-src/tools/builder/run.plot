;; Running a program, compiled or on the evaluator.

defprimitive %allow-stack(megabytes is integer) "StackGuard.Allow(megabytes)"

;; The path - is standard input.
export: def read-path(path, optional: finish = fun(p) p)
  if path = "-"
    read-main-file("<stdin>", read-source-input(), finish)
  else read-program(fun() read-into-program(path, read-source-bytes(path, 0), module-at("user")), finish)

def compile-and-cache(path, checked?)
  *checked?* := checked?
  %warm-roslyn()
  read-path(path, fun(p)
    def obstacle = unstorable-constant(p)
    def image = not obstacle and program-assembly(p)
    if obstacle then diagnose("warning", obstacle.fault-place, obstacle.fault.message, ["so the evaluator runs this program"])
    ; A cached program would run without its warnings, and without what its macros have defined.
    if image and path ~= "-" and not p.warned? and empty?(p.evaluated-globals)
      cache-assembly(path, checked?, p.source-paths, image)
    *module* := p.main-module
    image or fun() interpret-program(p))

;; The evaluator's calls take more stack than compiled ones, so it gets more, to recur about as deeply.
export: def allow-for-evaluator() %allow-stack(448)

;; The terms of the program that the evaluator is running.
def *traced-terms* = stack()

export: def traced(t is term) push(*traced-terms*, t)

def evaluated-extents() extents-in(*traced-terms*)

def run-interpreted(path) interpret-program(read-path(path))

;; Returns the last value.
def interpret-program(p is program)
  def result := false
  *module* := p.main-module
  allow-for-evaluator()
  for t in p.terms result := evaluate(traced(t))
  result

def evaluate-text(text)
  def p = with *options*.last-value-wanted? = true read-main-file("<eval>", text-bytes(text))
  print(show(interpret-program(p)))

provide-command("eval", fun(arguments)
  if length(arguments) = 1 then evaluate-text(arguments[0]) else misuse("give the expression as one argument"))
