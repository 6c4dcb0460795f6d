# The 7-SS under the load of Guo et al. (2021): Table 2, and Figs. 10 and 11.
format: 1
model: seven_ss
kind: sharing
load: [10, 25, 20, 15, 20, 5]
vary: [limb1, limb6]
