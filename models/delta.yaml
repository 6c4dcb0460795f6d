# Clavel's Delta robot, with each forearm a parallelogram of two ball-ended rods.
# All dimensions are assumed. 3 DOF (3T), and the six rods' idle spins.
format: 1
name: delta
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
parameters: {base_radius: 150, top_radius: 50, arm: 200, drop: 480, width: 80}
bodies:
  platform: {mass: 0.6, com: -drop * ez, inertia: [0.0005, 0.0005, 0.001]}
limbs:
  leg:
    count: 3
    rotate: {axis: ez}
    points:
      shoulder: [base_radius, 0, 0]
      elbow: shoulder + arm * rotate(ex, ey, 20)
      wrist: [top_radius, 0, -drop]
      half: width / 2 * ey
    bodies:
      upper: {beam: {from: shoulder, to: elbow, material: steel, section: {circle: 20}}}
      left: {beam: {from: elbow + half, to: wrist + half, material: steel, section: {circle: 8}}}
      right: {beam: {from: elbow - half, to: wrist - half, material: steel, section: {circle: 8}}}
    joints:
      motor: {type: R, bodies: [ground, upper], at: shoulder, axis: ey, actuator: true}
      left_elbow: {type: S, bodies: [upper, left], at: elbow + half}
      left_wrist: {type: S, bodies: [left, platform], at: wrist + half}
      right_elbow: {type: S, bodies: [upper, right], at: elbow - half}
      right_wrist: {type: S, bodies: [right, platform], at: wrist - half}
output: {body: platform, at: -drop * ez}
