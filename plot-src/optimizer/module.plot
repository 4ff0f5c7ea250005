;; Rewrites a program's terms, and finds out all that the back end needs in order to make them fast. Losing precision may
;; cost speed, and must never change a result.
;;
;; Each file in passes/ adds one pass, and they run in the order that load-order lists them. passes.plot runs them, and
;; checker.plot looks at what each has made. What they learn of the whole program goes into a compilation (compilation.plot).
;;
;; types/ has the inference. There static-types.plot and intervals.plot define the types, versions.plot and infer.plot find
;; them, dispatch.plot turns calls into tests and direct calls, and each of the other files knows one kind of fact.

module: defmodule optimizer@plot
  import: runtime@plot, compiler@plot
