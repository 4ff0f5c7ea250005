print(double(1))                        ; error: call `float`
