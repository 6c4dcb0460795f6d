# Two rods of unequal stiffness share a pull in proportion to it (Guo et al. 2021, Eq. 6).
format: 1
model: two_ss_p
kind: sharing
load: [1000, 0, 0, 0, 0, 0]
