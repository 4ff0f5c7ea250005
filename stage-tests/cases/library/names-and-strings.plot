print(lower-case("ÉA"), " ", split("a--b", "--"), " ", "pre-" + #fix) ; expect: éa ["a", "b"] pre-fix
print(show(spelling(#Abc)), " ", name("Abc") eq #abc) ; expect: "abc" true
print("Z" < "a", " ", "ab" < "abc", " ", 'a' < 'b') ; expect: true true true
;; Strings order by scalar value, also beyond 16 bits.
print("\uFFFD" < "\u{1F600}", " ", map(code, "a\u{1F600}")) ; expect: true [97, 128512]
print("a\u{1F600}bc"[2 .. 3], position('b', "\u{1F600}b")) ; expect: bc1
