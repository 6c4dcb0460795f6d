# The 7-SPS of Guo et al. (2021) driven by seven springs: a passive-input overconstrained mechanism.
# Stated (Table 1, section 2.3.3): the radii, angles, height, spring rates, preload and rigid links.
# Assumed: the masses, the damping, and that the preload pushes.
format: 1
name: seven_sps_springs
units: {length: mm, angle: deg}
parameters:
  height: 92.325
  rates: [6.3 N/mm, 5.3 N/mm, 1.3 N/mm, 6.3 N/mm, 35.3 N/mm, 7.3 N/mm, 16 N/mm]
  preload: 100 N
  damping: 400 N s/m
bodies:
  platform: {mass: 5, com: height * ez, inertia: [0.12 kg m^2, 0.12 kg m^2, 0.22 kg m^2]}
limbs:
  limb:
    count: 7
    points:   # odd limbs stand on the outer ring, even ones on the inner, and the seventh in the middle
      foot: origin if i == 7 else polar(464.571, 60 * i - 21.92) if i % 2 == 1 else polar(154.519, 60 * i - 55)
      head: polar(0 if i == 7 else 300, 60 * i - 30, height)
      middle: (foot + head) / 2
    bodies:
      cylinder: {mass: 0.2, com: (foot + middle) / 2, inertia: [1.5e-4 kg m^2, 1.5e-4 kg m^2, 1.5e-4 kg m^2]}
      piston: {mass: 0.1, com: (middle + head) / 2, inertia: [8e-5 kg m^2, 8e-5 kg m^2, 8e-5 kg m^2]}
    joints:
      base: {type: S, bodies: [ground, cylinder], at: foot}
      p: {type: P, bodies: [cylinder, piston], at: middle, axis: head - foot,
          spring: {stiffness: rates(i), preload: preload, damping: damping}}
      top: {type: S, bodies: [piston, platform], at: head}
output: {body: platform, at: height * ez}
