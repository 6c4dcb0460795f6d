# The Tricept: three driven UPS legs about a passive UP column.
# The topology is stated by Zhu et al. 2020, section 6.2.1; all dimensions are assumed. 3 DOF (1T2R).
format: 1
name: tricept
units: {length: mm, angle: deg, inertia: kg m^2}
gravity: [0, 0, -9.81]
parameters: {base_radius: 350, top_radius: 150, height: 600}
bodies:
  platform: {mass: 6, com: height * ez, inertia: [0.04, 0.04, 0.07]}
  sleeve: {mass: 2, com: origin, inertia: [0.01, 0.01, 0.005]}
  column: {beam: {from: origin, to: height * ez, material: steel, section: {tube: [80, 70]}}}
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
      s: {type: S, bodies: [piston, platform], at: top}
joints:
  column_base: {type: U, bodies: [ground, sleeve], at: origin, axes: [ex, ey]}
  column_slide: {type: P, bodies: [sleeve, column], at: origin, axis: ez}
  column_top: {type: fixed, bodies: [column, platform], at: height * ez}
output: {body: platform, at: height * ez}
