# The 7-SPS of Guo et al. (2021) with seven actuators: an active overconstrained mechanism.
# Stated (Table 1): the radii, angles and height.
# Assumed: the actuators' stiffness, the steel cylinders and pistons, and the platform's mass.
format: 1
name: seven_sps
units: {length: mm, angle: deg}
beam_theory: euler-bernoulli
parameters: {height: 92.325, drive_stiffness: 50 kN/mm}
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
      cylinder: {beam: {from: foot, to: middle, material: steel, section: {tube: [30, 20]}}}
      piston: {beam: {from: middle, to: head, material: steel, section: {circle: 20}}}
    joints:
      base: {type: S, bodies: [ground, cylinder], at: foot}
      p: {type: P, bodies: [cylinder, piston], at: middle, axis: head - foot,
          actuator: {stiffness: drive_stiffness}}
      top: {type: S, bodies: [piston, platform], at: head}
output: {body: platform, at: height * ez}
