;; Imported by cycle-hen.plot.
import: cycle-hen
