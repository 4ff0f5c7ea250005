def risky()
  error("disk ", "full")                ; error: disk full
cleanup: print("cleaned")               ; expect: cleaned
risky()
print("not reached")
