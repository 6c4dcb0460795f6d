# A lead screw that lifts a guided nut: R, H and P joints on one axis.
# All dimensions are assumed. 1 DOF (1T), with 4 redundant constraints.
format: 1
name: screw_jack
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
parameters: {lead: 5 mm, height: 200}
bodies:
  screw: {beam: {from: origin, to: 2 * height * ez, material: steel, section: {circle: 20}}}
  nut: {mass: 5, com: height * ez, inertia: [0.01, 0.01, 0.02]}
joints:
  motor: {type: R, bodies: [ground, screw], at: origin, axis: ez, actuator: true}
  thread: {type: H, bodies: [screw, nut], at: height * ez, axis: ez, pitch: lead / (360 deg)}
  guide: {type: P, bodies: [ground, nut], at: [60, 0, height], axis: ez, limits: [-150, 150]}
output: {body: nut, at: height * ez}
