import: compiler
defmacro line-of ?e =>
  def file, line, column = source-location(e)
  if column is integer then line
defmacro relay ?e => `line-of ?e`
defmacro this-line =>
  def file, line = source-location()
  line
defmacro built-here => invocation(#f).source-line
defmacro file-of ?e => last(split(string(e.source-file), "/"))
print(line-of abs(1))                   ; expect: 11
print(relay abs(1))                     ; expect: 12
print(this-line)                        ; expect: 13
print(built-here)                       ; expect: 14
print(file-of abs(1))                   ; expect: locations.plot
