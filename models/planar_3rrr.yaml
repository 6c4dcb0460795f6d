# A planar 3-RRR parallel robot.
# All dimensions are assumed. 3 DOF (2T1R), with 6 redundant constraints out of its plane.
format: 1
name: planar_3rrr
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
bodies:
  platform: {mass: 2, com: origin, inertia: [0.005, 0.005, 0.01]}
limbs:
  leg:
    count: 3
    rotate: {axis: ez}
    points:
      base: [400, 0, 0]
      elbow: [260, 170, 0]
      top: polar(100, -20)
    bodies:
      crank: {beam: {from: base, to: elbow, material: steel, section: {circle: 20}}}
      link: {beam: {from: elbow, to: top, material: steel, section: {circle: 16}}}
    joints:
      motor: {type: R, bodies: [ground, crank], at: base, axis: ez, actuator: true}
      knee: {type: R, bodies: [crank, link], at: elbow, axis: ez}
      wrist: {type: R, bodies: [link, platform], at: top, axis: ez}
output: {body: platform, at: origin}
