def (items is list)[k is 0 .. 0] #zeroth ; error: sealed
