# Stiffness and first frequency of the Tripteor X7 in the plane z = 1.18 m (Chanal et al. 2022, Figs. 10 and 12).
# Stated: the plane. Assumed: the range in x and y, and the load. Coordinates are measured from home.
format: 1
model: tripteor
kind: map
parameters: {z: 1.18, home_z: 1.18749375, points: 61}
grid:
  output.x: {from: -0.8, to: 0.8, points: points}
  output.y: {from: -0.5, to: 1.1, points: points}
at: {output.z: z - home_z}
load: [1000, 0, 0, 0, 0, 0]
modes: 1
