def sees()
  def resource = "file"
  #value
cleanup:
  write("closing ", resource, " ")
  #dropped
print(sees())                           ; expect: closing file value
for k from 1 to 2
  write(k)
cleanup: write("-")
print()                                 ; expect: 1-2-
def replaced()
  error("first")
cleanup: error("second")
print(try replaced() on e is error e.message) ; expect: second
def swallowed()
  block exit: leave
    error("lost")
  cleanup: write("last ")
print(try swallowed() on e is error e.message) ; expect: last lost
