import: compiler(quotation)
defmacro spliced =>
  def piece = `1 + 2`
  `?piece * 3`
print(spliced)                          ; expect: 7
defmacro pieces =>
  def nothing = false
  def text = "one token"
  def parts = [14, #mod, 5]
  `list(?nothing ?text, ?parts)`
print(pieces)                           ; expect: ["one token", 4]
defmacro flagged [ ??loud loud ] end =>
  def flag = quotation(loud)
  `list(?flag)`
print(flagged end, flagged loud end)    ; expect: [false][true]
defmacro fold ?f is variable over ?items => `reduce(?f, 1, ?items)`
print(fold \* over 1 .. 4)              ; expect: 24
