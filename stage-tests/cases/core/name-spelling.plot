#!/usr/bin/env plot
;; A run of name characters is one name unless it is a number or a keyword.
def größe = 1
def *depth* = 2
def 2nd = 3
def -x = 4
def a#b?c = 5
def x:= = 6
def :: = 7
print(GRÖßE, *depth*, 2nd, -x, a#b?c, x:=, ::) ; expect: 1234567
print(#ÉCOLE)                           ; expect: école
;; A backslash makes a plain variable of a macro's name or of a string.
def plain()
  def \while = 8
  def \"two words" = 9
  list(\while, \"two words")
print(plain())                          ; expect: [8, 9]
print(\"+"(1, 2), \[("abc", 1))         ; expect: 3b
