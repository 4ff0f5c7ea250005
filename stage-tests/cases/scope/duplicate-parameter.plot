def f(side, side) side                  ; error: side
