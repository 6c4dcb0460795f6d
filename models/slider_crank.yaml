# A planar slider-crank.
# All dimensions are assumed. 1 DOF (1T), with 3 redundant constraints out of its plane.
format: 1
name: slider_crank
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
parameters: {crank_length: 80, rod_length: 260, angle: 60}
points:
  pin: polar(crank_length, angle)
  wrist: vec(pin.x + sqrt(rod_length^2 - pin.y^2), 0, 0)
bodies:
  crank: {beam: {from: origin, to: pin, material: steel, section: {circle: 16}}}
  rod: {beam: {from: pin, to: wrist, material: steel, section: {circle: 12}}}
  slider: {mass: 0.8, com: wrist, inertia: [0.0004, 0.0004, 0.0004]}
joints:
  main: {type: R, bodies: [ground, crank], at: origin, axis: ez, actuator: true}
  big_end: {type: R, bodies: [crank, rod], at: pin, axis: ez}
  small_end: {type: R, bodies: [rod, slider], at: wrist, axis: ez}
  guide: {type: P, bodies: [ground, slider], at: wrist, axis: ex}
output: {body: slider, at: wrist}
