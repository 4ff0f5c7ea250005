;; A slice within a string is taken with no range, and any other as before.
def part(s, low, high) try show(s[low .. high]) on e is error e.class.name

print(part("a\u{1F600}cd", 1, 2) = show("\u{1F600}c"), " ", part("abcd", 0, 3), " ", part("abcd", 2, 1), " ", part("abcd", 1, -1))
; expect: true "abcd" "" "bcd"
print(part("abcd", 0, 4), " ", part("abcd", 0.5, 2), " ", part([1, 2, 3], 1, 2), " ", part("abcd", 0, 1 << 64))
; expect: index-error no-method-error [2, 3] index-error
