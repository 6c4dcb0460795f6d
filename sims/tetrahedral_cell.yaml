# Deploy the tetrahedral truss cell, with flexible links, until its three knees latch.
format: 1
model: tetrahedral_cell
kind: deploy
duration: 0.3
