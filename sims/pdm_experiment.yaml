# The PDM's motion experiment: a PID position loop, with acceleration from filtered encoder differences.
# Stated by Huang et al. (2023): the 2 ms control cycle, and the 20 ms lag that they measured.
# Fitted:  kd / kp = 20 ms, chosen to give that lag. The paper gives no gains, so the lag is no prediction.
# Assumed: the move, kp, ki, the effort limit, the feed-forward and the filter.
format: 1
model: pdm
kind: track
links: flexible
duration: 2.4 s
move: {profile: cycloidal, period: 2 s, output: {x: 30 mm, y: 30 mm, rz: 5 deg, rx: 8 deg}}
controller:
  period: 2 ms
  kp: 4000 N/m
  kd: 80 N s/m
  ki: 200 N/m/s
  effort_limit: 500 N
  feedforward: {effort: 1}
  filter: 60 ms
