# The 7-SPS on springs settles under the load of Guo et al. (2021), section 2.3.3, turning by 20 degrees.
format: 1
model: seven_sps_springs
kind: load
links: rigid
duration: 1
load: [-10, -25, -20, 0, 0, 35]
tolerances: {efforts: 0.001, reactions: 0.001, motion: 0.001}
