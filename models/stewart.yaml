# A 6-UPS Stewart platform with flexible steel legs.
# All dimensions are assumed. One leg is written; mirrored and turned, it gives all six.
format: 1
name: stewart
units: {length: mm, angle: deg}
gravity: [0, 0, -9.81]
parameters: {base_radius: 450, top_radius: 250, height: 500, stroke: 100}
bodies:
  platform: {mass: 8, com: height * ez, inertia: [0.13 kg m^2, 0.13 kg m^2, 0.25 kg m^2]}
limbs:
  leg:
    mirror: {normal: ey}
    count: 3
    rotate: {axis: ez}
    points:
      base: polar(base_radius, 12)
      top: polar(top_radius, 48, height)
      mouth: base + 0.6 * (top - base)
    parameters:
      along: top - base
      across: cross(along, ez)
    bodies:
      cylinder: {beam: {from: base, to: mouth, material: steel, section: {tube: [40, 30]}}}
      piston: {beam: {from: mouth, to: top, material: steel, section: {circle: 20}}}
    joints:
      u: {type: U, bodies: [ground, cylinder], at: base, axes: [across, "cross(along, across)"]}
      p: {type: P, bodies: [cylinder, piston], at: mouth, axis: along, limits: [-stroke, stroke],
          actuator: {stiffness: 50 kN/mm}}
      s: {type: S, bodies: [piston, platform], at: top}
output: {body: platform, at: height * ez}
