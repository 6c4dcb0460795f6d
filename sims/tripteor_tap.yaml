# Tap the Tripteor X7 in PyBullet, and compare the frequencies that it rings at with the analysis.
# The pose is the one of Chanal et al. (2022), Eq. 46.
format: 1
model: tripteor
kind: tap
modes: 3
spans: [1, 2, 4]
