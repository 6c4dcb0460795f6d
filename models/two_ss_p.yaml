# The 2SS+P of Guo et al. (2021): the simplest passive overconstrained structure.
# Stated: the topology, with both limbs and the guide parallel to x. Assumed: every number.
format: 1
name: two_ss_p
units: {length: mm}
parameters:
  length: 400
  spacing: 200
  diameters: [10, 14]
bodies:
  platform: {mass: 4, com: length * ex, inertia: [0.03 kg m^2, 0.01 kg m^2, 0.03 kg m^2]}
joints:
  guide: {type: P, bodies: [ground, platform], at: length * ex, axis: ex}
limbs:
  limb:
    count: 2
    points:
      foot: (i - 1.5) * spacing * ey
      head: foot + length * ex
    bodies:
      limb: {beam: {from: foot, to: head, material: steel, section: {circle: diameters(i)}}}
    joints:
      base: {type: S, bodies: [ground, limb], at: foot}
      top: {type: S, bodies: [limb, platform], at: head}
output: {body: platform, at: length * ex}
