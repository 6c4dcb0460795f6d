# The internal forces of the 7-SPS when its seventh actuator is 5 µm long (Guo et al. 2021, Eq. 33).
# The load is that of the paper's 7-SS; the mismatch is assumed.
format: 1
model: seven_sps
kind: sharing
load: [10, 25, 20, 15, 20, 5]
offsets: {p7: 0.005 mm}
