# Hooke's joint between two shafts in bearings: a spherical four-bar.
# All dimensions are assumed. 1 DOF, with 3 redundant constraints.
format: 1
name: hooke_joint
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
parameters: {bend: 25, length: 150}
points:
  inlet: -length * ex
  outlet: polar(length, bend)
bodies:
  driving: {beam: {from: inlet, to: origin, material: steel, section: {circle: 20}}}
  spider: {mass: 0.2, com: origin, inertia: [0.0001, 0.00005, 0.00005]}
  driven: {beam: {from: origin, to: outlet, material: steel, section: {circle: 20}}}
joints:
  drive: {type: R, bodies: [ground, driving], at: inlet, axis: ex, actuator: true}
  yoke1: {type: R, bodies: [driving, spider], at: origin, axis: ez}
  yoke2: {type: R, bodies: [spider, driven], at: origin, axis: "cross(ez, outlet)"}
  bearing: {type: R, bodies: [ground, driven], at: outlet, axis: outlet}
output: {body: driven, at: outlet}
