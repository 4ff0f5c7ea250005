print(map(code, "\n\t\r\a\e\f\0"))      ; expect: [10, 9, 13, 7, 27, 12, 0]
print("\x41\u0042\u{43}", code('\u{1F600}')) ; expect: ABC128512
print("\q\\\"", '\'')                   ; expect: q\"'
def verse = "one
  two"
print(show(verse))                      ; expect: "one\n  two"
print(code(';'), " ", "".length)        ; expect: 59 0
