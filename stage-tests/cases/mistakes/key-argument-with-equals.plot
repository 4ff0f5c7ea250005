def box(key: size) size
print(box(size=3))                      ; error: `size: 3`
