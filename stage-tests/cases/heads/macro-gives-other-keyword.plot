defmacro resize ?a => `change(girth: ?a)`
def resize x                            ; error: girth
  x
