# The 2UPR-RR-2RPU with its gaps settles in PyBullet under load 1 of Wang et al. (2023), against the exact answer.
# Stated: the load (Eq. 95). Assumed: the duration.
format: 1
model: upr_rr_rpu
kind: load
duration: 0.5
load: [750, 750, -7500, 0, 0, 0]
