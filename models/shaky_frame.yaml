# Two bars on three hinges in one line: a shaky structure.
# All dimensions are assumed. It gives to first order but has no finite motion; any `rise` makes it firm.
format: 1
name: shaky_frame
units: {length: mm, angle: deg}
gravity: [0, 0, -9.81]
parameters: {span: 400, rise: 0}
points:
  crown: [span / 2, 0, rise]
bodies:
  left: {beam: {from: origin, to: crown, material: steel, section: {circle: 12}}}
  right: {beam: {from: crown, to: span * ex, material: steel, section: {circle: 12}}}
joints:
  a: {type: R, bodies: [ground, left], at: origin, axis: ey}
  b: {type: R, bodies: [left, right], at: crown, axis: ey}
  c: {type: R, bodies: [ground, right], at: span * ex, axis: ey}
output: {body: left, at: crown}
