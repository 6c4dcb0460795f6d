# The parallel part of the Tripteor X7 machine tool (an Exechon, 2UPR + SPR), after Chanal et al. (2022).
# Stated: the joints, the leg lengths at home (1.212, 1.314 and 1.220 m), steel legs and an 8 kg point mass.
# Assumed: where the joints sit on the base and the platform, the legs' range, E, and no gravity.
# Fitted: the legs' solid section, to put the first frequency near the paper's. This is not the real machine.
format: 1
name: tripteor
units: {angle: deg}
beam_theory: euler-bernoulli
materials:
  leg_steel: {E: 210 GPa, nu: 0.3, density: 7850}
parameters:
  width: 0.035
  height: 0.17  # along the leg's hinge on the platform
  shortest: 0.9
  longest: 1.55
  # The pose that has the stated leg lengths: the platform is turned by Rx(tilt_x) Ry(tilt_y).
  tilt_x: 3.696597
  tilt_y: 0.5458
  platform_x: rotate(rotate(ex, ey, tilt_y), ex, tilt_x)
  platform_y: rotate(ey, ex, tilt_x)
  feet: [[0.42, 0, 0], [0, 0.67, 0], [-0.42, 0, 0]]
points:
  tool: rotate(vec(0.01174751, 0, 1.18996954), ex, tilt_x)
bodies:
  platform: {mass: 8, com: tool}
limbs:
  leg:
    count: 3
    points:
      foot: feet(i)
      head: tool + (0.215 * platform_y if i == 2 else 0.17 * (2 - i) * platform_x)
    parameters:
      hinge: platform_x if i == 2 else platform_y
      home: norm(head - foot)
    bodies:
      # The leg slides through a rigid sleeve at its foot, so all that lies beyond the foot bends.
      sleeve: {}
      leg: {beam: {from: foot, to: head, material: leg_steel, section: {rectangle: [width, height]}, up: hinge}}
    joints:
      u: {when: i != 2, type: U, bodies: [ground, sleeve], at: foot, axes: [ex, hinge]}
      s: {when: i == 2, type: S, bodies: [ground, sleeve], at: foot}
      q: {type: P, bodies: [sleeve, leg], at: foot, axis: head - foot, actuator: true,
          limits: [shortest - home, longest - home]}
      r: {type: R, bodies: [leg, platform], at: head, axis: hinge}
output: {body: platform, at: tool}
