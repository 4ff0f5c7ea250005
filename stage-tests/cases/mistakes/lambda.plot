print(map(lambda x: x + 1, [1]))        ; error: `fun(x) x + 1`
