for i in 10 print(i)                    ; error: for i from 0 below n
