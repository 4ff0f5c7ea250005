;; The back end: from optimized terms to C#, and through Roslyn to assemblies. It knows no macro by name.
;;
;; A term becomes a fragment (fragments.plot), by statements.plot, calls.plot, functions.plot and fronts.plot. Those ask for
;; the members that they need (members.plot): constants, classes and dispatchers, which are written once named.
;; units.plot puts a program together, language-units.plot a module of the language, and libraries.plot a compiled library.
;; arithmetic.plot, masks.plot, equality.plot and lists.plot have shorter ways with some calls.
;; checks.plot adds the tests of --checked, and directives.plot the lines for traces.

module: defmodule csharp@plot
  import: runtime@plot, compiler@plot, optimizer@plot
