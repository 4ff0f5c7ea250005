;; Statements that stay in force while their block runs.

;; If an error escapes the block, unwinds and runs the first handler whose type it has.
;; A cleanup: after the last handler covers the whole statement.
export: defmacro try ?guarded is block
                     { ^= on ?caught is new-variable ?=is ?kind is type-specifier ?handler is bare-block }+
                     [ ^= cleanup: ?cleaning is block ] =>
  def cleanup-line = cleaning and `cleanup: ?cleaning`
  `do
     %try(fun() ?guarded, fun(problem, place)
       if { problem is ?kind then (block
              def ?caught = problem
              ?handler) & ^ elseif }+
       else %decline(problem, place))
   ?cleanup-line`

;; Gives assignable globals other values until the block ends. The compiler keeps its state this way.
defmacro with { ?variables is name = ?new & , }+ ?inside is block =>
  reduce(fun(inner, i)
           def variable = variables[i]
           def replacement = new[i]
           `block
              def saved = ?variable
              ?variable := ?replacement
              do
                ?inner
              cleanup: ?variable := saved`,
         inside, reverse(0 .. length(variables) - 1))

;; Runs a block with a new scope for the parser.
export-compiler: defmacro with-new-compiler-scope ?inside is block => `in-new-scope(fun() ?inside)`
