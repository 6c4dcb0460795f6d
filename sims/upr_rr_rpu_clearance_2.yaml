# Clearance of the 2UPR-RR-2RPU under load 2 of Wang et al. (2023): the statistical model beside the exact answer.
# Stated: the load at home (Eq. 96), and the move with its load (Eq. 98). Assumed: the load is in world axes.
format: 1
model: upr_rr_rpu
kind: clearance
units: {angle: deg}
load: [750, 750, -750, 0, 0, 0]
path:
  duration: 2
  at:
    post_base: 10 * cos(360 * t)  # alpha
    post_top: 10 * sin(360 * t)  # beta
  load: [750 * cos(360 * t), 750 * cos(360 * t), -750, 0, 0, 0]
