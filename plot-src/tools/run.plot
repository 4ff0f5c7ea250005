;; Running a program, compiled or on the evaluator.

defprimitive %load-program(image is host("byte[]")) is function
  "(Function)System.Reflection.Assembly.Load(image).EntryPoint.DeclaringType.GetConstructors()[0].Invoke(null)"
defprimitive %allow-stack(megabytes is integer) "StackGuard.Allow(megabytes)"

;; The path - is standard input.
def read-path(path, optional: finish = fun(p) p)
  if path = "-"
    read-main-file("<stdin>", read-source-input(), finish)
  else read-program(fun() read-into-program(path, read-source-bytes(path, 0), module-at("user")), finish)

;; Returns the assembly; or the program as it was read, if only the evaluator can run it.
def compile-and-cache(path)
  %warm-roslyn()
  read-path(path, fun(p)
    def obstacle = unstorable-constant(p)
    def image = not obstacle and assembly-for(p, "plot-program")
    if obstacle then diagnose("warning", obstacle._place, obstacle.fault.message, ["so the evaluator runs this program"])
    ; A cached program would run without its warnings.
    if image and path ~= "-" and not p.warned? then cache-assembly(path, p.source-paths, image)
    *module* := p.main-module
    image or p)

def run-compiled(path)
  def made = path ~= "-" and cached-assembly(path) or compile-and-cache(path)
  if made is program then interpret-program(made) else %load-program(made)()

;; The evaluator's calls take more stack than compiled ones, so it gets more, to recur about as deeply.
def allow-for-evaluator() %allow-stack(448)

def run-interpreted(path) interpret-program(read-path(path))

def interpret-program(p is program)
  *module* := p.main-module
  allow-for-evaluator()
  for t in p.terms evaluate(traced(t))

def evaluate-text(text)
  def result := false
  def p = with *last-value-wanted?* = true read-main-file("<eval>", text-bytes(text))
  *module* := p.main-module
  allow-for-evaluator()
  for t in p.terms result := evaluate(traced(t))
  print(show(result))
