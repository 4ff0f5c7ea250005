;; The type specifier takes in the or, so ready is read as a type.
def ready = true
print(1 is string or ready)             ; error: ready
