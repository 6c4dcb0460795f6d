# The forces that errors in the lengths of its seven limbs lock into the unloaded 7-SPS.
# The errors are assumed.
format: 1
model: seven_sps
kind: load
parameters:
  errors: [2 um, -3 um, 1 um, 0 um, -2 um, 4 um, 5 um]
duration: 0.2
step: 2 ms
rows: 100
offsets: {p1: errors(1), p2: errors(2), p3: errors(3), p4: errors(4), p5: errors(5), p6: errors(6), p7: errors(7)}
