"""The colours of every map and chart. They stay distinct under the common forms of colour blindness."""

from __future__ import annotations

INK = "#222222"
MUTED = "#767676"
KEPT = "#ffffff"
OPENED = "#e6007e"
STOP = "#009e73"
CLOSED = "#000000"
ALERT = "#d7191c"
PLAN = "#0072b2"
TODAY = "#999999"
OUT_OF_REACH = "#c9c2bd"
REACH = "#003f8a"
FOCUS = "#e69f00"
ROAD = "#555555"
NO_CHANGE = "#f0f0f0"

# ColorBrewer's YlGnBu, YlOrBr and PuOr, by Cynthia Brewer.
ACCESS_RAMP = ("#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#2c7fb8", "#253494")
TRIP_RAMP = ("#fff7bc", "#fee391", "#fec44f", "#fe9929", "#d95f0e", "#993404")
LOSS_RAMP = ("#fee0b6", "#f1a340", "#b35806")
GAIN_RAMP = ("#d8daeb", "#998ec3", "#542788")
