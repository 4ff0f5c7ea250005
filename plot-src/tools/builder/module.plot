;; Compiling and running a user's program: plot build, emit and eval, and plot run when the cache has nothing.
;;
;; run.plot reads a program and runs it, and build.plot writes one out with what it needs. listing.plot shows what the
;; compiler makes of one. folders.plot and children.plot serve the commands that take many programs: they find the
;; files, and give each a process.

module: defmodule builder@plot
  import: runtime@plot, launcher@plot, compiler@plot, optimizer@plot, csharp@plot, command@plot, stage@plot
