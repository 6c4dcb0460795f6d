# The 7-SS force sensor of Guo et al. (2021): a passive overconstrained structure.
# Stated (Table 1): the radii, angles, height and limb diameter.
# Assumed: steel limbs, the platform's mass, and that the limbs are numbered by platform angle.
format: 1
name: seven_ss
units: {length: mm, angle: deg}
beam_theory: euler-bernoulli
parameters: {height: 92.325, diameter: 30}
bodies:
  platform: {mass: 5, com: height * ez, inertia: [0.12 kg m^2, 0.12 kg m^2, 0.22 kg m^2]}
limbs:
  limb:
    count: 7
    points:   # odd limbs stand on the outer ring, even ones on the inner, and the seventh in the middle
      foot: origin if i == 7 else polar(464.571, 60 * i - 21.92) if i % 2 == 1 else polar(154.519, 60 * i - 55)
      head: polar(0 if i == 7 else 300, 60 * i - 30, height)
    bodies:
      limb: {beam: {from: foot, to: head, material: steel, section: {circle: diameter}}}
    joints:
      base: {type: S, bodies: [ground, limb], at: foot}
      top: {type: S, bodies: [limb, platform], at: head}
output: {body: platform, at: height * ez}
