;; PLOT that uses a C# class library. In this folder:
;;
;;   dotnet build Units -o bin
;;   plot weather.plot

import: "bin/Units.dll"

defprimitive fahrenheit(celsius is float) is float "Units.Thermometer.ToFahrenheit(celsius)"

defprimitive thermometer() is host("Units.Thermometer") "new Units.Thermometer()"
defprimitive record(t is host("Units.Thermometer"), celsius is float) "t.Record(celsius)"
defprimitive warmest(t is host("Units.Thermometer")) is float "t.Warmest"

def porch = thermometer()
for celsius in [18.5, 25.0, 21.0] record(porch, celsius)
print("The high was ", fahrenheit(porch.warmest), " F")
