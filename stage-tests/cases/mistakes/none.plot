def found = None                        ; error: `false` for no value
