# The 4-RPRRR with two spherical centres, as stated by Zhu et al. 2020, section 6.2.4.
format: 1
name: four_rprrr_topology
legs:
  - {centre: 1, matrix: [[8, 2, 1, 0, 0], [9, 2, 0, 0], [8, 0, 0], [8, 4], [8]]}
  - {centre: 2, matrix: [[8, 2, 1, 0, 0], [9, 2, 0, 0], [8, 0, 0], [8, 4], [8]]}
  - {centre: 2, matrix: [[8, 2, 1, 0, 0], [9, 2, 0, 0], [8, 0, 0], [8, 4], [8]]}
  - {centre: 1, matrix: [[8, 2, 1, 0, 0], [9, 2, 0, 0], [8, 0, 0], [8, 4], [8]]}
base: [[8, 1, 2, 2], [8, 2, 2], [8, 1], [8]]
platform: [[8, 0, 0, 4], [8, 4, 0], [8, 0], [8]]
