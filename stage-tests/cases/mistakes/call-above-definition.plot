print(double(2))                        ; error: move that above its first use
def double(x) x * 2
