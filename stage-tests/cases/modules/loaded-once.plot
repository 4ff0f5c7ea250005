;; An imported file runs once, and before its importer.
; expect: counters loaded
; expect: office opens with 1
print("main starts")                    ; expect: main starts
import: ticket-office
import: counters
print(next-ticket())                    ; expect: 2
