;; Imported by import-cycle.plot.
import: cycle-egg
