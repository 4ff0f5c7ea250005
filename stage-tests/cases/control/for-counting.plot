print(for k from 1 to 3 collect k, for k from 1 below 3 collect k) ; expect: [1, 2, 3][1, 2]
print(for k from 3 above 0 collect k)   ; expect: [3, 2, 1]
print(for k from 3 to 1 collect k, for k from 3 to 1 by -1 collect k) ; expect: [][3, 2, 1]
print(for k from 0 to 1 by 1/2 collect k) ; expect: [0, 1/2, 1]
def counted(stride) for k from 0 to stride * 2 by stride collect k
print(counted(2), counted(-2))          ; expect: [0, 2, 4][0, -2, -4]
print(for k from 5 by 5, c in "ab" collect k) ; expect: [5, 10]
print(for k from 9223372036854775807 to 9223372036854775808 collect k) ; expect: [9223372036854775807, 9223372036854775808]
