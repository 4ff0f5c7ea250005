;; Running a P-expression while the program runs.

;; Runs a P-expression or token sequence, by default in the module where the main file ended.
export-compiler: def eval(e is anything, optional: m is module = *module*)
  def primitives = stack()
  def made = if *program* then *program*.evaluated-globals else stack()
  def t = with *module* = m, *scope* = false, *place* = *place*, *reading*.new-primitives = primitives, *reading*.new-globals = made
    def parsed = if e is token-sequence or token-stream then parse-in-module(e, m) else as-expression(e)
    declare-all(parsed, m)
    settle-exports()
    resolve(parsed, m)
  if not empty?(primitives) then check-primitives(primitives)
  *reading*.own-code-defined? := true
  evaluate(t)

;; All of a text or of some tokens, as one expression.
export: def parse-in-module(source, m is module)
  with *scope* = local-scope(m) parse-whole(if source is token-stream then source else token-stream(source))
