;; A place in the source is one integer, so that every token and expression can have one for nothing, and compiled code
;; can record where it is with a single store. From the top it holds the file's number, the line, the column and the
;; width. Zero is no place.

defprimitive %add-file(path is string) "Launcher.Files.Add(path)"
defprimitive %file-count() is integer "Launcher.Files.Count"
defprimitive %file-path(number is integer) is string "Launcher.Files[(int)number]"

;; Where the user's code last made a call.
defprimitive current-call-place() is integer "Calls.Place"

;; Returns x, after going back to an earlier place.
defprimitive %back-at(place, x) is anything : total "Calls.At(place.Bits, x)"

def make-place(file, line, column, width)
  (file << 50) | (min(line, 0xFFFFFF) << 26) | (min(column, 0x1FFF) << 13) | min(width, 0x1FFF)

def file-number(place) place >> 50
def line-number(place) (place >> 26) & 0xFFFFFF
def column-number(place) (place >> 13) & 0x1FFF
def span-width(place) place & 0x1FFF

;; From the start of one place to the end of another, or just the first if they are on different lines.
def spanning(start, end)
  if start >> 26 = end >> 26 and end > start
    start - span-width(start) + min(column-number(end) + span-width(end) - column-number(start), 0x1FFF)
  else start

def place-text(place) #"?(%file-path(file-number(place))):?(line-number(place))"
