# Bennett's spatial 4R linkage, which moves although Gruebler's count is -2.
# All dimensions are assumed. It is a skew quadrilateral with equal opposite sides, and each
# hinge is normal to its two sides. 1 DOF, with 3 redundant constraints.
format: 1
name: bennett
units: {length: mm, angle: deg}
gravity: [0, 0, -9.81]
points:
  a: [200, 0, 0]
  b: polar(150, 70, 120)
  c: rotate(a, ez, 180)
  d: rotate(b, ez, 180)
bodies:
  link1: {beam: {from: a, to: b, material: steel, section: {circle: 12}}}
  link2: {beam: {from: b, to: c, material: steel, section: {circle: 12}}}
  link3: {beam: {from: c, to: d, material: steel, section: {circle: 12}}}
joints:
  r1: {type: R, bodies: [ground, link1], at: a, axis: "cross(a - d, b - a)", actuator: true}
  r2: {type: R, bodies: [link1, link2], at: b, axis: "cross(b - a, c - b)"}
  r3: {type: R, bodies: [link2, link3], at: c, axis: "cross(c - b, d - c)"}
  r4: {type: R, bodies: [link3, ground], at: d, axis: "cross(d - c, a - d)"}
output: {body: link2, at: (b + c) / 2}
