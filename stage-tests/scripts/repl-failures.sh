#!/usr/bin/env bash
# An entry of the REPL that fails leaves the definitions as they were.
# shellcheck source-path=SCRIPTDIR
. "$(dirname "$0")/preamble.bash"

session() { same "$1" "$2" "$(plot repl 2> /dev/null | paste -sd ' ')"; }

session definitions '7 1 2 5 #typed 3 point(x: 1) #none 4 #new @shapes@user@ 8' <<'P'
defmacro m => 7
defmacro m => nowhere
m
def f() 1
def f = 1 / 0
f()
def v = 2
defmacro v => nowhere
v
def n is integer := 4
def n is string = 1 / 0
n := 5
try n := "five" on e is type-error #typed
def g(x) 3
do
  def g(x) 0
  error("late")
g(1)
defclass point
  x
defclass point
  x is nowhere
  y
point(1)
try point(1, 2) on e is no-method-error #none
def abs = 1 / 0
abs(-4)
def fresh = 1 / 0
def fresh() #new
fresh()
defmodule shapes
  import: nowhere
defmodule shapes
def side@shapes() 8
side@shapes()
P

lines 'export: def c = nowhere' > broken.plot
lines 'def string(x is 0 .. 0) "spoilt"' 'export: def d = 1 / 0' > failing.plot
lines 'def string(x is 1 .. 1) "spoilt"' > lacking.plot
session imports '3 "0" 4 "1" 5' <<'P'
import: system
def mend(file, text) values(write-file(file, text)) or values()
import: broken
mend("broken.plot", "export: def c = 3")
import: broken
c
import: failing
string(0)
mend("failing.plot", "export: def d = 4")
import: failing
d
import: lacking(e)
string(1)
mend("lacking.plot", "export: def e = 5")
import: lacking(e)
e
P
