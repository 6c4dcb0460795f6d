# A 4-RPRRR platform whose legs end in two spherical centres.
# The topology is stated by Zhu et al. 2020, section 6.2.4; all dimensions are assumed.
# 2 DOF (1T1R): it rises, and turns about the line through the centres.
format: 1
name: four_rprrr
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
parameters:
  height: 500
  outward: [[-1, 0, 0], [1, 0, 0], [0, 1, 0], [0, -1, 0]]
  splay: [30, -40, 55, -20]
points:
  first: [-80, -80, height]
  second: [80, 80, height + 120]
bodies:
  platform: {mass: 3, com: (first + second) / 2, inertia: [0.02, 0.02, 0.03]}
limbs:
  leg:
    count: 4
    points:
      centre: first if i == 1 or i == 4 else second
      base: centre + 450 * outward(i) - centre.z * ez
      knee: centre + 200 * outward(i) - 120 * ez
      mouth: base + 0.6 * (knee - base)
      wrist: centre + rotate(110 * outward(i), ez, splay(i)) - 50 * ez
      top: centre + 70 * outward(i) + 80 * ez
    parameters:
      normal: cross(ez, outward(i))
    bodies:
      cylinder: {beam: {from: base, to: mouth, material: steel, section: {tube: [40, 30]}}}
      piston: {beam: {from: mouth, to: knee, material: steel, section: {circle: 20}}}
      link: {beam: {from: knee, to: wrist, material: steel, section: {circle: 20}}}
      yoke: {beam: {from: wrist, to: top, material: steel, section: {circle: 20}}}
    joints:
      r$(i)1: {type: R, bodies: [ground, cylinder], at: base, axis: normal}
      p$(i)2: {type: P, bodies: [cylinder, piston], at: mouth, axis: knee - base, actuator: true}
      r$(i)3: {type: R, bodies: [piston, link], at: knee, axis: normal}
      r$(i)4: {type: R, bodies: [link, yoke], at: wrist, axis: wrist - centre}
      r$(i)5: {type: R, bodies: [yoke, platform], at: top, axis: top - centre}
output: {body: platform, at: (first + second) / 2}
