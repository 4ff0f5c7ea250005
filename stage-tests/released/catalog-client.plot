;; Imports catalog.dll, which commit bab20bb built from catalog.txt: library format 1, with imports.
import: catalog, departments, ledger
defdepartment garden
defarticle spade in garden at 15
print(department-names)                 ; expect: office, kitchen, garden
print(article-count, " ", list-price kettle, " ", list-price spade) ; expect: 3 20 15
print(pen.department, kettle.department, spade.department) ; expect: 123
def sum = total
  pen
  spade
print(gross(kettle), " ", sum, " ", describe(pen)) ; expect: 24 33/2 3/2 EUR
