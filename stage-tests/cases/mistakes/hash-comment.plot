print(1)
# add them up                           ; error: a comment starts with
