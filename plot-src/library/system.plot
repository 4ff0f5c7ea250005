;; The module system: the process and its files.

def *command-line* := []

;; The program's arguments.
export-system: def command-line() list-of(*command-line*)

defprimitive %read-line() is anything "Value.Of(Console.In.ReadLine())"

;; The next line of standard input, or false at its end.
export-system: def read-line()
  flush-output()
  %read-line()

defprimitive read-bytes(path is string) is host("byte[]") "System.IO.File.ReadAllBytes(path)"
defprimitive write-bytes(path is string, bytes is host("byte[]")) "System.IO.File.WriteAllBytes(path, bytes)"
defprimitive %byte-count(bytes is host("byte[]")) is integer "bytes.Length"
defprimitive %byte-at(bytes is host("byte[]"), i is integer) is integer "bytes[i]"
defprimitive %utf-8?(bytes is host("byte[]")) is boolean "System.Text.Unicode.Utf8.IsValid(bytes)"

;; Heeds a byte order mark, and takes UTF-8 otherwise. Whatever is not valid becomes U+FFFD.
defprimitive %decode(bytes is host("byte[]")) is string
  "new System.IO.StreamReader(new System.IO.MemoryStream(bytes)).ReadToEnd()"

def utf-16?(bytes) %byte-count(bytes) >= 2 and %byte-at(bytes, 0) + %byte-at(bytes, 1) = 0xFF + 0xFE

;; The text in some bytes with plain line ends, and where it is first invalid, or false.
def decode(bytes)
  def text = replace(replace(%decode(bytes), "\r\n", "\n"), "\r", "\n")
  values(text, not (utf-16?(bytes) or %utf-8?(bytes)) and position('\uFFFD', text))

;; The text of a file in UTF-8, or in UTF-16 with a byte order mark. Each line end becomes \n.
export-system: def read-file(path is string)
  def text, fault = decode(read-bytes(checked-path(path)))
  if fault
    def line = length(split(substring(text, 0, fault), "\n"))
    signal(io-error(#"?path is not valid UTF-8 at line ?line"))
  text

def checked-path(path) if path = "" or holds?(path, "\0") then signal(io-error(#"?(show(path)) is not a path")) else path

defprimitive %write-file(path is string, text is string) "System.IO.File.WriteAllText(path, text)"

export-system: def write-file(path is string, text is string) %write-file(checked-path(path), text)

export-system: defprimitive file-exists?(path is string) is boolean "System.IO.File.Exists(path)"

;; The value of an environment variable, or false.
export-system: def environment(variable is string) %environment(variable)
defprimitive %environment(variable is string) is anything "Value.Of(Environment.GetEnvironmentVariable(variable))"

;; Seconds since some fixed moment.
export-system: defprimitive clock() is float "System.Diagnostics.Stopwatch.GetElapsedTime(0).TotalSeconds"

defprimitive %exit(status is integer) "Environment.Exit((int)status)"

;; Ends the process at once.
export-system: def quit(optional: status is integer = 0)
  flush-output()
  %exit(status)

;;; Paths, for the compiler's own use

defprimitive path-in(folder is string, file is string) is string "System.IO.Path.Combine(folder, file)"
defprimitive folder-of(path is string) is string "System.IO.Path.GetDirectoryName(path) ?? \"\""
defprimitive stem-of(path is string) is string "System.IO.Path.GetFileNameWithoutExtension(path)"
defprimitive full-path(path is string) is string "System.IO.Path.GetFullPath(path)"
defprimitive path-separator() is string "System.IO.Path.PathSeparator.ToString()"
defprimitive make-folder(path is string) "System.IO.Directory.CreateDirectory(path)"
defprimitive move-file(path is string, target is string) "System.IO.File.Move(path, target, true)"
defprimitive delete-file(path is string) "System.IO.File.Delete(path)"
defprimitive process-id() is integer "Environment.ProcessId"

;; Writes a file so that no reader, and no crash, ever sees part of it.
def write-whole(path, bytes)
  def partial = #"?(path).?(process-id()).partial"
  do
    write-bytes(partial, bytes)
    move-file(partial, path)
  cleanup: if file-exists?(partial) then delete-file(partial)
