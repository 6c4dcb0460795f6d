# The PDM moves 30 mm along y at a set peak acceleration, for the question of its U joints' moment.
# Stated by Huang et al. (2023): the direction, and accelerations of 50, 500 and 1000 mm/s^2. Assumed: the travel.
format: 1
model: pdm
kind: track
links: rigid
parameters: {acceleration: 500 mm/s^2, travel: 30 mm, time: sqrt(2 * pi * travel / acceleration)}
duration: time
step: time / 400
rows: 100
move: {profile: cycloidal, output: {x: 0, y: travel, rz: 0, rx: 0}}
