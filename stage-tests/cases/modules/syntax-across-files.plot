import: kit
def rate = 99
def taxed(n) "captured"
print(50 with-tax, " ", rate-now, " ", rate) ; expect: 55 10 99
setting@kit(#depth) := 3
print(setting@kit(#depth), " ", rate@kit@) ; expect: 3 10
sales := sales + 1
print(sales@kit, " ", article("a", 1) is article@kit) ; expect: 1 true
