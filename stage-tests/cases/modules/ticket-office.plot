;; Imported by loaded-once.plot.
import: counters
print("office opens with ", next-ticket())
