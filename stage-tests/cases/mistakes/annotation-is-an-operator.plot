defclass shape : =                      ; error: `=` is not an annotation
