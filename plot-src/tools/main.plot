def main(arguments, built)
  for path in arguments
    reporting-errors(fun()
      def p = read-main-file(path, read-source-bytes(path, 0))
      *module* := p.main-module
      run-terms(p))
  0
