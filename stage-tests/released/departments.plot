;; Imported as source by catalog.dll. Its macro numbers the departments as they are defined, in whatever module.
def known = stack()

export: defmacro defdepartment ?label is name =>
  push(known, spelling(label))
  def number = length(known)
  `export: def ?label = ?number`

export: defmacro department-names => join(known, ", ")

defdepartment office
