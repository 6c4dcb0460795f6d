# A planar crank-rocker four-bar linkage.
# All dimensions are assumed. 1 DOF, with 3 redundant constraints out of its plane.
format: 1
name: four_bar
units: {length: mm, angle: deg}
gravity: [0, 0, -9.81]
points:
  crank_pivot: [0, 0, 0]
  crank_pin: [0, 120, 0]
  rocker_pin: [350, 300, 0]
  rocker_pivot: [400, 0, 0]
bodies:
  crank: {beam: {from: crank_pivot, to: crank_pin, material: steel, section: {circle: 16}}}
  coupler: {beam: {from: crank_pin, to: rocker_pin, material: steel, section: {circle: 16}}}
  rocker: {beam: {from: rocker_pivot, to: rocker_pin, material: steel, section: {circle: 16}}}
joints:
  a: {type: R, bodies: [ground, crank], at: crank_pivot, axis: ez, actuator: true}
  b: {type: R, bodies: [crank, coupler], at: crank_pin, axis: ez}
  c: {type: R, bodies: [coupler, rocker], at: rocker_pin, axis: ez}
  d: {type: R, bodies: [ground, rocker], at: rocker_pivot, axis: ez}
output: {body: coupler, at: (crank_pin + rocker_pin) / 2}
