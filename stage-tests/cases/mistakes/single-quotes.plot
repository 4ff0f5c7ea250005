print('hello')                          ; error: write "text" for a string
