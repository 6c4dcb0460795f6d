# A spherical 3-RRR wrist: all nine axes meet at the origin.
# All dimensions are assumed. 3 DOF (3R), with 6 redundant constraints.
format: 1
name: spherical_3rrr
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
parameters: {radius: 120}
bodies:
  platform: {mass: 0.8, com: radius / 2 * ez, inertia: [0.002, 0.002, 0.004]}
limbs:
  leg:
    count: 3
    rotate: {axis: ez}
    points:
      base: polar(radius * sin(45 deg), 0, -radius * cos(45 deg))
      elbow: polar(radius, 70)
      top: polar(radius * sin(60 deg), 10, radius * cos(60 deg))
    bodies:
      proximal: {beam: {from: base, to: elbow, material: steel, section: {circle: 12}}}
      distal: {beam: {from: elbow, to: top, material: steel, section: {circle: 12}}}
    joints:
      motor: {type: R, bodies: [ground, proximal], at: base, axis: base, actuator: true}
      knee: {type: R, bodies: [proximal, distal], at: elbow, axis: elbow}
      wrist: {type: R, bodies: [distal, platform], at: top, axis: top}
output: {body: platform, at: origin}
