;; plot verify. Beside the compiler lie its sources, and its assembly as it was before it was precompiled.

defprimitive %same-bytes?(a is host("byte[]"), b is host("byte[]")) is boolean "a.AsSpan().SequenceEqual(b)"

;; Roslyn derives an assembly's module id from its contents, and precompiling keeps it.
defprimitive %holds-own-id?(image is host("byte[]")) is boolean
  "image.AsSpan().IndexOf(System.Reflection.Assembly.GetEntryAssembly().ManifestModule.ModuleVersionId.ToByteArray()) >= 0"

defcommand verify "" "rebuilds this compiler from the sources that it ships with, and compares the bytes"
  if not empty?(arguments) then misuse("verify takes no arguments")
  def sources = compiler-file("sources")
  def image = language-assembly(read-language(path-in(sources, "plot-src"), csharp-for))
  if not (%same-bytes?(image, read-bytes(path-in(sources, "plot.dll"))) and %holds-own-id?(image))
    fail-at(0, #"this compiler is not what the sources in ?sources compile to",
            "another version of the .NET runtime than the one that built it can also cause this")
  print("verified: plot ", %stage-hash())
