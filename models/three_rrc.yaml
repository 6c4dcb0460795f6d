# A translational 3-RRC robot: each leg's three axes are parallel.
# The topology is stated by Zhu et al. 2020, section 6.2.2; all dimensions are assumed.
# 3 DOF (3T), with 3 redundant constraints.
format: 1
name: three_rrc
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
parameters: {base_radius: 250, top_radius: 100, height: 350}
bodies:
  platform: {mass: 2, com: height * ez, inertia: [0.005, 0.005, 0.01]}
limbs:
  leg:
    count: 3
    rotate: {axis: ez}
    points:
      base: [base_radius, 0, 0]
      elbow: [base_radius + 100, 0, 200]
      top: [top_radius, 0, height]
    bodies:
      crank: {beam: {from: base, to: elbow, material: steel, section: {circle: 24}}}
      link: {beam: {from: elbow, to: top, material: steel, section: {circle: 20}}}
    joints:
      motor: {type: R, bodies: [ground, crank], at: base, axis: ey, actuator: true}
      knee: {type: R, bodies: [crank, link], at: elbow, axis: ey}
      sleeve: {type: C, bodies: [link, platform], at: top, axis: ey}
output: {body: platform, at: height * ez}
