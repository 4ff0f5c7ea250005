;; The last of any number of methods with the same types is the one that runs.
def version(x) 1
def version(x) 2
def version(x) 3
print(version(0))                       ; expect: 3
