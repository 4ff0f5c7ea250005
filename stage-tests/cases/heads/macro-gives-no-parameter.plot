defmacro resize ?a => `change(?a)`
def resize 3 is integer                 ; error: parameter
  0
