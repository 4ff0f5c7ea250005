defclass vehicle (axles is integer)
  wheels = axles * 2
defclass truck is vehicle
  load is number
  trips := 0
  maker = "Acme"
print(truck(3, 1/2))                    ; expect: truck(wheels: 6, load: 1/2, trips: 0, maker: "Acme")
defclass lamp (optional: watts = 40)
  power = watts
defclass desk-lamp is lamp
  lit := false
print(desk-lamp().power, " ", desk-lamp(25).power) ; expect: 40 25
