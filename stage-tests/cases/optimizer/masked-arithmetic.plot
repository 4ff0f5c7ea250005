;; Only the low bits of these are computed. Each is compared with the same after a call that hides the mask.
def whole(x) [x][integer("0")]

def agree?(a, b)
  (a * b + 11) & 0xFFFFFFFF = whole(a * b + 11) & 0xFFFFFFFF and
    (a * 25214903917 - b) mod (1 << 48) = whole(a * 25214903917 - b) mod (1 << 48) and
    ((a << 13) | b) & 0xFFFFFFFFFFFFFFFF = whole((a << 13) | b) & 0xFFFFFFFFFFFFFFFF and
    (a * 0x9E3779B97F4A7C15 + b) mod 18446744073709551616 = whole(a * 0x9E3779B97F4A7C15 + b) mod 18446744073709551616

def edges = map(integer, ["0", "-1", "7", "9223372036854775807", "-9223372036854775808", "18446744073709551615",
                          "-340282366920938463463374607431768211457"])
print(every?(fun(a) every?(agree?(a, _), edges), edges))
print((edges[3] * 6364136223846793005 + 1442695040888963407) & 0xFFFFFFFFFFFFFFFF)
; expect: true
; expect: 4301930853896946210
