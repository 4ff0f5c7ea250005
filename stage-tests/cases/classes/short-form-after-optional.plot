defclass lamp (optional: watts)
  power = watts
defclass desk-lamp is lamp              ; error-anywhere: optional
  height
