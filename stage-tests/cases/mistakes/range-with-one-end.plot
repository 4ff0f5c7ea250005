for i in range(10) print(i)             ; error: as in `0 .. 9`
