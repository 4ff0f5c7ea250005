;; Times the compiler as it turns the language's source into C#, without Roslyn. The argument is the folder plot-src.

import: system

defprimitive milliseconds() is integer "Environment.TickCount64"
defprimitive collecting() is integer "(long)GC.GetTotalPauseDuration().TotalMilliseconds"

def folder = command-line()[0]
def listed = listed-in@stage@plot(folder)
def lines := 0
for each in listed
  for path in listed-paths@plot(each) lines := lines + length(split(read-file(folder + "/" + path), "\n")) - 1

def start = milliseconds()
read-language@stage@plot(folder, listed, fun(p, parts) each-language-unit@csharp@plot(p, parts, fun(m, text) false))
def taken = milliseconds() - start
print(#"?lines lines in ?taken ms, ?(collecting()) of them in the collector: ?(round(lines * 1000, taken)) lines a second")
