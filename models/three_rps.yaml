# Hunt's 3-RPS platform, which heaves and tilts, with parasitic shifts and twist.
# The topology is stated by Zhu et al. 2020, section 6.2.3; all dimensions are assumed. 3 DOF (1T2R).
# `lean` turns each base hinge about its leg, out of the base's plane, as that paper's arbitrary axes are.
format: 1
name: three_rps
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
parameters: {base_radius: 350, top_radius: 150, height: 600, lean: 0}
bodies:
  platform: {mass: 6, com: height * ez, inertia: [0.04, 0.04, 0.07]}
limbs:
  leg:
    count: 3
    rotate: {axis: ez}
    points:
      base: [base_radius, 0, 0]
      top: [top_radius, 0, height]
      mouth: base + 0.6 * (top - base)
    bodies:
      cylinder: {beam: {from: base, to: mouth, material: steel, section: {tube: [40, 30]}}}
      piston: {beam: {from: mouth, to: top, material: steel, section: {circle: 20}}}
    joints:
      r: {type: R, bodies: [ground, cylinder], at: base, axis: "rotate(ey, top - base, lean)"}
      p: {type: P, bodies: [cylinder, piston], at: mouth, axis: top - base, limits: [-100, 100], actuator: true}
      s: {type: S, bodies: [piston, platform], at: top}
output: {body: platform, at: height * ez}
