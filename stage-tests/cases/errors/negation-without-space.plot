def width = 2
print(-width)                           ; error: - width
