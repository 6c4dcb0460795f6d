# The 4-RPRRR with one spherical centre, as stated by Zhu et al. 2020, section 6.2.4, step 9.
format: 1
name: four_rprrr_one_centre_topology
legs:
  - {count: 4, centre: 1, joints: R(_|_P)||R-R*R}
base: [[8, 1, 2, 2], [8, 2, 2], [8, 1], [8]]
platform: concurrent
