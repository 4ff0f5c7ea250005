defclass ticket constructor: issue
  serial
print(ticket(1))                        ; error: ticket
