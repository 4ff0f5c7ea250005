;; Taking a command's arguments apart.

export: def misuse(text) signal(usage-error(text))

def option?(text) starts-with?(text, "-") and text ~= "-"

;; Exactly one operand, which is not an option.
export: def the-operand(arguments, what)
  def unknown = find-first(option?, arguments)
  if unknown then misuse(#"there is no option ?unknown")
  if length(arguments) = 1 then arguments[0] else misuse(#"give one ?what")

;; The operand, and the folder after -o.
export: def operand-and-folder(arguments, what)
  def others, folder = without-option(arguments, "-o", "the output folder, as -o DIR")
  if not folder then misuse("give the output folder, as -o DIR")
  values(the-operand(others, what), folder)

export: def checked-flag?(text) text = "--checked"

;; The arguments without an option and the value after it, and that value, or false if the option is not there.
export: def without-option(arguments, option, what)
  def i = position(option, arguments)
  if i and i = length(arguments) - 1 then misuse(#"give ?what")
  if i and member?(option, drop(i + 2, arguments)) then misuse(#"give ?option only once")
  if i then values(%sublist(arguments, 0, i) + drop(i + 2, arguments), arguments[i + 1]) else values(arguments, false)
