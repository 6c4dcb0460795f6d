# Deployment time and latch load of the Sarrus linkage against the stiffness of its springs.
# The range is assumed. The preload is fixed, so a stiffer spring runs down sooner and pushes less.
format: 1
kind: sweep
study: sarrus_linkage
grid:
  rate: {from: 0.1 N m/rad, to: 0.6 N m/rad, points: 6}
results: [deployment_time, stop_speed, latch_peak_effort, latch_peak_force]
