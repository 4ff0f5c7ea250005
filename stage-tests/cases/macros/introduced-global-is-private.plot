defmacro setup => `def secret = 1`
setup
print(secret)                           ; error: secret
