import: kit(taxed)                      ; error: taxed
