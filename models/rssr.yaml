# A spatial RSSR linkage between two skew shafts.
# All dimensions are assumed. 1 DOF, and the coupler's idle spin.
format: 1
name: rssr
units: {length: mm, angle: deg}
gravity: [0, 0, -9.81]
points:
  crank_pin: [0, 60, 0]
  rocker_pivot: [300, 0, 100]
  rocker_pin: [300, 40, 240]
bodies:
  crank: {beam: {from: origin, to: crank_pin, material: steel, section: {circle: 16}}}
  coupler: {beam: {from: crank_pin, to: rocker_pin, material: steel, section: {circle: 10}}}
  rocker: {beam: {from: rocker_pivot, to: rocker_pin, material: steel, section: {circle: 16}}}
joints:
  drive: {type: R, bodies: [ground, crank], at: origin, axis: ez, actuator: true}
  ball1: {type: S, bodies: [crank, coupler], at: crank_pin}
  ball2: {type: S, bodies: [coupler, rocker], at: rocker_pin}
  shaft: {type: R, bodies: [ground, rocker], at: rocker_pivot, axis: ey}
output: {body: rocker, at: rocker_pin}
