def c = ')'
print(#"closing: ?(c = ')')")           ; expect: closing: true
print(#"?(code('(')) ?(code('\"')) ?(code('\'')) ?(code('\n')) ?(code('\\')) ?(code(';')) ?(code('?'))") ; expect: 40 34 39 10 92 59 63
print(#"?(length(\")\\\"(\")) ?(#\\)) ?(#\"(?c\") \?(c)") ; expect: 3 ) () ?(c)
defmacro closer ?x => `#"?(c)?(')')" + ?x`
print(closer "!")                       ; expect: ))!
