;; Running a program, compiled or on the evaluator.

defprimitive %load-program(image is host("byte[]")) is function
  "(Function)System.Reflection.Assembly.Load(image).EntryPoint.DeclaringType.GetConstructors()[0].Invoke(null)"
defprimitive %allow-stack(megabytes is integer) "StackGuard.Allow(megabytes)"

;; The path - is standard input.
def read-path(path, optional: finish = fun(p) p)
  if path = "-"
    read-main-file("<stdin>", read-source-input(), finish)
  else read-program(fun() read-into-program(path, read-source-bytes(path, 0), module-at("user")), finish)

def compile-and-cache(path)
  %warm-roslyn()
  read-path(path, fun(p)
    def image = assembly-for(p, "plot-program")
    ; A cached program would run without its warnings.
    if path ~= "-" and not p.warned? then cache-assembly(path, p.source-paths, image)
    *module* := p.main-module
    image)

def run-compiled(path) %load-program(path ~= "-" and cached-assembly(path) or compile-and-cache(path))()

;; The evaluator's calls take more stack than compiled ones, so it gets more, to recur about as deeply.
def allow-for-evaluator() %allow-stack(448)

def run-interpreted(path)
  def p = read-path(path)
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
