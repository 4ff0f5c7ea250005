def count = 0
count := 1                              ; error: `def count := value`
