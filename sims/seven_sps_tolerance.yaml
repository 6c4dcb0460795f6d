# Internal force in the 7-SPS against its assembly tolerance, by seeded random samples.
# Assumed: the tolerances, and that each limb's error in length is uniform between minus and plus that.
format: 1
kind: sweep
study: seven_sps_assembly
parameters: {tolerance: 5 um, u1: 0, u2: 0, u3: 0, u4: 0, u5: 0, u6: 0, u7: 0}
set:
  errors: tolerance * [u1, u2, u3, u4, u5, u6, u7]
random:
  tolerance: {uniform: [0 um, 10 um]}
  u1: &share {uniform: [-1, 1]}
  u2: *share
  u3: *share
  u4: *share
  u5: *share
  u6: *share
  u7: *share
samples: 60
seed: 1
results: [peak_effort, efforts.p7]
