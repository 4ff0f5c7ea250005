;; Switches to the language's module and loads its files in order. As soon as one of them has defined the real loader,
;; that takes over, and nothing in boot/ parses again.

def use-language-syntax()
  *module* := *language*
  prefix(#def, parse-definition)
  prefix(#fun, fun(own) make-function(expect(#\() and parse-parameters(#\)), parse-block(own)))
  prefix(#defprimitive, parse-primitive)
  prefix(#defclass, parse-class)
  prefix(#defprotocol, parse-protocol)
  prefix(#defmacro, parse-macro)
  prefix(#defoperator, parse-operator)
  prefix(#defparser, parse-parser)
  each(fun(word) prefix(word, fun(own) parse-expression()), #[export:, export-compiler:, export-system:])

def start-language(folder, command)
  use-language-syntax()
  def files = matches(read-file(concatenate(folder, "load-order")), "(?m) ^(?<path> [\\w/-]+ \\.plot)")
  def file := next-match(files)
  while file
    def path = concatenate(folder, match-text(file))
    def real-loader = content(cell(*language*, #load-language-file))
    if real-loader then real-loader(path) else load(path)
    file := next-match(files)
  call-language(#%main, command, false)
