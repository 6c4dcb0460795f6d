# A planar five-bar robot with both motors on the base.
# All dimensions are assumed. 2 DOF, with 3 redundant constraints out of its plane.
format: 1
name: five_bar
units: {length: mm, angle: deg}
gravity: [0, 0, -9.81]
points:
  tip: [0, 380, 0]
limbs:
  arm:
    mirror: {normal: ex}
    points:
      shoulder: [80, 0, 0]
      elbow: [220, 170, 0]
    bodies:
      upper: {beam: {from: shoulder, to: elbow, material: steel, section: {circle: 20}}}
      fore: {beam: {from: elbow, to: tip, material: steel, section: {circle: 16}}}
    joints:
      motor: {type: R, bodies: [ground, upper], at: shoulder, axis: ez, actuator: true}
      knee: {type: R, bodies: [upper, fore], at: elbow, axis: ez}
joints:
  wrist: {type: R, bodies: [fore1, fore2], at: tip, axis: ez}
output: {body: fore1, at: tip}
