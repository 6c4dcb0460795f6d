# The PDM's workspace in x and y within its 50 mm strokes, with the platform unturned.
# Stated: the strokes (Huang et al. 2023). The geometry is assumed: see the model.
format: 1
model: pdm
kind: map
units: {length: mm, angle: deg}
parameters: {points: 61, alpha: 0, gamma: 0}
grid:
  output.x: {from: -120, to: 120, points: points}
  output.y: {from: -72, to: 60, points: points}
at: {output.rz: alpha, output.rx: gamma}
modes: 1
