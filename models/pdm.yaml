# The 4-DOF parallel driving mechanism (PDM): a planar six-bar and four driven limbs, 9 times overconstrained.
# After Huang, Zhang, Xiong and Liu, Robotica 41 (2023) 3137-3159. It is a valid PDM, not their prototype.
#
# Stated:  the topology, link lengths, E, nu, the three diameters, Table II's masses and inertias, the strokes.
# Assumed: the home pose, and which coordinates the paper's g1 to g4 are; that D1, D2 and D3 belong to
#          the links, cylinders and pistons, as solid bars; that each limb's slide is at its middle; that
#          every centre of mass is at mid-length, and each third inertia along the length; a rigid
#          platform; the direction of gravity, which loads the planar linkage out of its plane.
# Fitted:  nothing.
format: 1
name: pdm
units: {length: mm, angle: deg, inertia: kg cm^2}
gravity: [0, 0, -9.81]
beam_theory: euler-bernoulli
materials:
  alloy: {E: 71705 MPa, nu: 0.33, density: 2700}
parameters:
  link: 35        # diameters
  cylinder: 60
  piston: 30
  stroke: 50
  limb_spin: 1    # 0 makes the S-P-U limbs thin rods, which leaves their U joints no moment to carry
  rise: 240 * sin(60)
points:
  A1: [-90, 0, 0]
  A2: [90, 0, 0]
  B1: [-210, rise, 0]
  B2: [210, rise, 0]
  C1: [-90, 2 * rise, 0]
  C2: [90, 2 * rise, 0]
  hinge: [0, 2 * rise, 0]
  tool: [0, 2 * rise + 73.5, 0]
bodies:
  r1: {beam: {from: A1, to: B1, up: ez, material: alloy, section: {circle: link}}, mass: 0.5689, inertia: [46.7, 41.1, 9.68], inertia_axes: beam}
  r2: {beam: {from: B1, to: C1, up: ez, material: alloy, section: {circle: link}}, mass: 0.5689, inertia: [50.9, 41.1, 13.8], inertia_axes: beam}
  r3: {beam: {from: C1, to: C2, up: ez, material: alloy, section: {circle: link}}, mass: 0.6887, inertia: [31.1, 25.8, 10], inertia_axes: beam}
  r4: {beam: {from: B2, to: C2, up: ez, material: alloy, section: {circle: link}}, mass: 0.5689, inertia: [50.9, 41.1, 13.8], inertia_axes: beam}
  r5: {beam: {from: A2, to: B2, up: ez, material: alloy, section: {circle: link}}, mass: 0.5689, inertia: [46.7, 41.1, 9.68], inertia_axes: beam}
  platform: {mass: 1.8722, com: tool, inertia: [347, 310, 54.8], inertia_axes: {z: ex, x: ey}}
joints:
  R11: {type: R, bodies: [ground, r1], at: A1, axis: ez}
  R12: {type: R, bodies: [ground, r5], at: A2, axis: ez}
  R21: {type: R, bodies: [r1, r2], at: B1, axis: ez}
  R22: {type: R, bodies: [r5, r4], at: B2, axis: ez}
  R31: {type: R, bodies: [r2, r3], at: C1, axis: ez}
  R32: {type: R, bodies: [r4, r3], at: C2, axis: ez}
  R4: {type: R, bodies: [r3, platform], at: hinge, axis: ex}
limbs:
  rpr:
    count: 2
    parameters: {side: 2 * i - 3}
    points:
      foot: [side * 346.80127, -110.10719, 0]
      head: [side * 210, rise, 0]
      middle: (foot + head) / 2
    bodies:
      l$(i)1: {beam: {from: foot, to: middle, up: ez, material: alloy, section: {circle: cylinder}}, mass: 6.8385, inertia: [309, 252, 88.4], inertia_axes: beam}
      l$(i)2: {beam: {from: middle, to: head, up: ez, material: alloy, section: {circle: piston}}, mass: 0.6824, inertia: [49.3, 49.3, 0.99], inertia_axes: beam}
    joints:
      R4$i: {type: R, bodies: [ground, l$(i)1], at: foot, axis: ez}
      P1$i: {type: P, bodies: [l$(i)1, l$(i)2], at: middle, axis: head - foot, actuator: true, limits: [-stroke, stroke]}
      R2$(i)b: {type: R, bodies: [l$(i)2, r$(4*i-3)], at: head, axis: ez}
  spu:
    count: 2
    parameters: {side: 2 * i - 3, n: i + 2, s: limb_spin}
    points:
      foot: [side * 99.91525, 100, 300]
      head: [side * 285.26279, tool.y, 150]
      middle: (foot + head) / 2
    bodies:
      l$(n)1: {beam: {from: foot, to: middle, up: ez, material: alloy, section: {circle: cylinder}}, mass: 6.8385, inertia: [97.05 + 9.85 * s, 97.05 - 9.85 * s, 30.6 * s], inertia_axes: beam}
      l$(n)2: {beam: {from: middle, to: head, up: ez, material: alloy, section: {circle: piston}}, mass: 0.6215, inertia: [30.9, 30.9, 0.94 * s], inertia_axes: beam}
    joints:
      S2$n: {type: S, bodies: [ground, l$(n)1], at: foot}
      P2$n: {type: P, bodies: [l$(n)1, l$(n)2], at: middle, axis: head - foot, actuator: true, limits: [-stroke, stroke]}
      U2$n: {type: U, bodies: [l$(n)2, platform], at: head, axes: ["cross(head - foot, ex)", ex]}
output: {body: platform, at: tool}
