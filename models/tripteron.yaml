# The Tripteron: three PRRR legs at right angles, each driving one translation.
# All dimensions are assumed. 3 DOF (3T), with 3 redundant constraints.
format: 1
name: tripteron
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
bodies:
  platform: {mass: 1.5, com: origin, inertia: [0.002, 0.002, 0.002]}
limbs:
  leg:
    count: 3
    rotate: {axis: [1, 1, 1]}
    points:
      rail: [50, -300, -200]
      elbow: [50, -60, -240]
      wrist: [50, 0, -30]
    bodies:
      carriage: {mass: 0.5, com: rail, inertia: [0.0003, 0.0003, 0.0003]}
      upper: {beam: {from: rail, to: elbow, material: steel, section: {circle: 24}}}
      fore: {beam: {from: elbow, to: wrist, material: steel, section: {circle: 20}}}
    joints:
      p: {type: P, bodies: [ground, carriage], at: rail, axis: ex, limits: [-80, 80], actuator: true}
      shoulder: {type: R, bodies: [carriage, upper], at: rail, axis: ex}
      knee: {type: R, bodies: [upper, fore], at: elbow, axis: ex}
      hand: {type: R, bodies: [fore, platform], at: wrist, axis: ex}
output: {body: platform, at: origin}
