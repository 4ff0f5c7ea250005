defclass shape
  sides
defclass square is shape
def sides(s is square) 4                ; error: sealed
