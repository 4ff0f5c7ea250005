;; The module system: the process and its files.

def *command-line* := []

;; The program's arguments.
export-system: def command-line() list-of(*command-line*)

defprimitive %read-line() is anything "Value.Of(Console.In.ReadLine())"

;; The REPL has to read past the end of an entry.
def *lines-read-ahead* = stack()

;; The next line of standard input, or false at its end.
export-system: def read-line()
  flush-output()
  if empty?(*lines-read-ahead*) then %read-line() else pop(*lines-read-ahead*)

defprimitive read-bytes(path is string) is host("byte[]") "System.IO.File.ReadAllBytes(path)"
defprimitive write-bytes(path is string, bytes is host("byte[]")) "System.IO.File.WriteAllBytes(path, bytes)"
defprimitive %byte-count(bytes is host("byte[]")) is integer "bytes.Length"
defprimitive %byte-at(bytes is host("byte[]"), i is integer) is integer "bytes[i]"
;; Whatever is not valid in the code page becomes the mark.
defprimitive %decode(bytes is host("byte[]"), page is integer, mark is string) is string
  "System.Text.Encoding.GetEncoding((int)page, System.Text.EncoderFallback.ReplacementFallback, new System.Text.DecoderReplacementFallback(mark)).GetString(bytes)"

def bytes-start-with?(bytes, mark)
  %byte-count(bytes) >= length(mark) and every?(fun(i) %byte-at(bytes, i) = mark[i], 0 .. length(mark) - 1)

;; .NET's number for the encoding that a byte order mark names: UTF-32 or UTF-16 in either order, or else UTF-8.
def code-page-of(bytes)
  if bytes-start-with?(bytes, [0xFF, 0xFE, 0, 0]) then 12000
  elseif bytes-start-with?(bytes, [0, 0, 0xFE, 0xFF]) then 12001
  elseif bytes-start-with?(bytes, [0xFF, 0xFE]) then 1200
  elseif bytes-start-with?(bytes, [0xFE, 0xFF]) then 1201
  else 65001

def decode-with(bytes, stand-in)
  def text = replace(replace(%decode(bytes, code-page-of(bytes), stand-in), "\r\n", "\n"), "\r", "\n")
  if starts-with?(text, "\uFEFF") then substring(text, 1, length(text)) else text

;; The text in some bytes with plain line ends, and where it is first invalid, or false. A U+FFFD that the file really
;; holds is told from a fault by decoding again with another stand-in.
def decode(bytes)
  def text = decode-with(bytes, "\uFFFD")
  values(text, holds?(text, "\uFFFD") and position(false, map(\=, text, decode-with(bytes, "?"))))

;; Western text in UTF-16 has a zero in every other byte, and passes for valid UTF-8.
def unmarked-utf-16?(bytes)
  def zero?(i) %byte-at(bytes, i) = 0
  %byte-count(bytes) >= 4 and zero?(0) ~eq zero?(1) and zero?(0) eq zero?(2) and zero?(1) eq zero?(3)

;; The text of a file in UTF-8, or in UTF-16 with a byte order mark. Each line end becomes \n.
export-system: def read-file(path is string)
  def bytes = read-bytes(checked-path(path))
  def text, fault = decode(bytes)
  if unmarked-utf-16?(bytes)
    signal(io-error(#"?path seems to be UTF-16 with no byte order mark; save it with one, or as UTF-8"))
  if fault
    def lines = split(substring(text, 0, fault), "\n")
    def encoding = if code-page-of(bytes) = 65001 then "UTF-8" else "Unicode"
    signal(io-error(#"?path is not valid ?encoding at line ?(length(lines)), column ?(length(lines[-1]) + 1); save it as UTF-8"))
  text

def checked-path(path) if path = "" or holds?(path, "\0") then signal(io-error(#"?(show(path)) is not a path")) else path

defprimitive %write-file(path is string, text is string) "System.IO.File.WriteAllText(path, text)"

;; .NET reports a file that has outgrown its limit as a bad argument.
def writing(path, write-it)
  attempt(write-it, fun(e, place) signal-at(if e is host-error then io-error(#"?(path): ?(e.message)") else e, place))

;; Replaces a file's contents by a text, in UTF-8.
export-system: def write-file(path is string, text is string) writing(path, fun() %write-file(checked-path(path), text))

;; Whether there is a file, and not a folder, at a path.
export-system: defprimitive file-exists?(path is string) is boolean "System.IO.File.Exists(path)"

;; The value of an environment variable, or false.
export-system: def environment(variable is string) %environment(variable)
defprimitive %environment(variable is string) is anything "Value.Of(Environment.GetEnvironmentVariable(variable))"

;; Seconds since some fixed moment.
export-system: defprimitive clock() is float "System.Diagnostics.Stopwatch.GetElapsedTime(0).TotalSeconds"

defprimitive %exit(status is integer) "Environment.Exit((int)status)"

;; False, or a function that has the last word on the status.
def *on-quit* := false

;; Ends the process at once.
export-system: def quit(optional: status is integer = 0)
  release-memory-reserve()
  def final = if *on-quit* then *on-quit*(status) else status
  flush-output()
  %exit(final)

;;; Paths, for the compiler's own use

defprimitive path-in(folder is string, file is string) is string "System.IO.Path.Combine(folder, file)"
defprimitive folder-of(path is string) is string "System.IO.Path.GetDirectoryName(path) ?? \"\""
defprimitive stem-of(path is string) is string "System.IO.Path.GetFileNameWithoutExtension(path)"
defprimitive full-path(path is string) is string "System.IO.Path.GetFullPath(path)"
defprimitive path-separator() is string "System.IO.Path.PathSeparator.ToString()"
defprimitive make-folder(path is string) "System.IO.Directory.CreateDirectory(path)"
defprimitive file-name-of(path is string) is string "System.IO.Path.GetFileName(path)"
