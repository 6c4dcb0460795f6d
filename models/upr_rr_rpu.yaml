# The 2UPR-RR-2RPU of Wang et al. (2023): two rotations, four actuators, and joints with clearance.
# Stated: both radii, the height, the tubes, rods and post, the steel, the clearances and the pin's size.
# Assumed: the platform's mass and inertia, the strokes, no gravity, and rigid actuators and joint seats
# (the paper uses stiffnesses for these, but does not give them). Nothing is fitted.
# The platform turns by Rx(alpha) Ry(beta): alpha is the joint post_base, and beta is post_top.
format: 1
name: upr_rr_rpu
units: {length: mm, angle: deg}
beam_theory: euler-bernoulli
parameters:
  base_radius: 260
  top_radius: 210
  height: 320
  tube_length: 205
  stroke: 100
  radial_clearance: 0.05
  axial_clearance: 0.1
  pin_length: 105
  pin_diameter: 25
bodies:
  platform: {mass: 10, com: height * ez, inertia: [0.11 kg m^2, 0.11 kg m^2, 0.2 kg m^2]}
  post: {beam: {from: origin, to: height * ez, material: steel, section: {circle: 45}}}
joints:
  post_base:
    type: R
    bodies: [ground, post]
    at: origin
    axis: ex
    clearance: &pin {radial: radial_clearance, axial: axial_clearance, length: pin_length, diameter: pin_diameter}
  post_top: {type: R, bodies: [post, platform], at: height * ez, axis: ey, clearance: *pin}
limbs:
  leg:  # 1 and 3 are the UPR limbs, on x; 2 and 4 are the RPU limbs, on y
    count: 4
    index: n
    points:
      foot: polar(base_radius, 90 * (n - 1))
      head: polar(top_radius, 90 * (n - 1), height)
      mouth: foot + tube_length * unit(head - foot)
    bodies:
      tube: {beam: {from: foot, to: mouth, material: steel, section: {tube: [40, 25]}}}
      rod: {beam: {from: mouth, to: head, material: steel, section: {circle: 25}}}
    joints:
      p: {type: P, bodies: [tube, rod], at: mouth, axis: head - foot, limits: [-stroke, stroke], actuator: true}
    limbs:
      upr:
        when: n % 2 == 1
        joints:
          base: {type: U, bodies: [ground, tube], at: foot, axes: [ex, ey], clearance: *pin}
          top: {type: R, bodies: [rod, platform], at: head, axis: ey, clearance: *pin}
      rpu:
        when: n % 2 == 0
        joints:
          base: {type: R, bodies: [ground, tube], at: foot, axis: ex, clearance: *pin}
          top: {type: U, bodies: [rod, platform], at: head, axes: [ex, ey], clearance: *pin}
output: {body: platform, at: height * ez}
