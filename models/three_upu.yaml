# Tsai's translational 3-UPU robot: each leg's outer axes are parallel, and so are its inner ones.
# All dimensions are assumed. 3 DOF (3T), with no redundant constraint.
format: 1
name: three_upu
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
parameters: {base_radius: 350, top_radius: 150, height: 600}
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
      u: {type: U, bodies: [ground, cylinder], at: base, axes: [ey, "cross(top - base, ey)"]}
      p: {type: P, bodies: [cylinder, piston], at: mouth, axis: top - base, limits: [-100, 100], actuator: true}
      v: {type: U, bodies: [piston, platform], at: top, axes: ["cross(top - base, ey)", ey]}
output: {body: platform, at: height * ez}
