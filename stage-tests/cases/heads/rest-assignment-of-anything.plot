def cell(sheet, rest: place) := v is anything
  print(sheet, place)
cell("a") := 1                          ; expect: a[1]
"b".cell(2, 3) := 4                     ; expect: b[2, 3, 4]
