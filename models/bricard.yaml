# Bricard's threefold-symmetric 6R linkage, which moves although Gruebler's count is 0.
# All dimensions are assumed. Each hinge is normal to its two links. 1 DOF, with 1 redundant constraint.
format: 1
name: bricard
units: {length: mm, angle: deg}
gravity: [0, 0, -9.81]
parameters: {outer: 250, inner: 180, rise: 90}
limbs:
  side:
    count: 6
    points:
      before: polar(outer if i % 2 == 0 else inner, 60 * (i - 1), rise * (i % 2))
      here: polar(inner if i % 2 == 0 else outer, 60 * i, rise * (1 - i % 2))
      after: rotate(before, ez, 120)
    bodies:
      link: {when: i < 6, beam: {from: here, to: after, material: steel, section: {circle: 12}}}
    joints:
      r: {type: R, bodies: [ground if i == 1 else link$(i-1), ground if i == 6 else link], at: here,
          axis: "cross(here - before, after - here)", actuator: i == 1}
output: {body: link3, at: "polar(outer, 180)"}
