import: system
def kind(f) try f() on e is error e.class.name
defprimitive temporary-file() is string "System.IO.Path.GetTempFileName()"
defprimitive delete-file(path is string) "System.IO.File.Delete(path)"
def path = temporary-file()
write-file(path, "é\nb")
print(file-exists?(path), " ", show(read-file(path))) ; expect: true "é\nb"
delete-file(path)
print(file-exists?(path), " ", kind(fun() read-file(path))) ; expect: false io-error
print(kind(fun() write-file(path + "/inside", ""))) ; expect: io-error
print(read-line(), " ", environment("PLOT_NO_SUCH_VARIABLE")) ; expect: false false
print(clock() is number, " ", command-line() is sequence) ; expect: true true
quit(0)
print("not reached")
