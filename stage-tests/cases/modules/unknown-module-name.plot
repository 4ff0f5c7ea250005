def warehouse = 1
print(stock@warehouse)                  ; error: warehouse
