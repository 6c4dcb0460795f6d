# The 3-RRC, as stated by Zhu et al. 2020, section 6.2.2.
format: 1
name: three_rrc_topology
legs:
  - {count: 3, matrix: [[8, 1, 1, 1], [8, 1, 1], [8, 1], [9]]}
base: [[8, 5, 5], [8, 5], [8]]
platform: [[9, 5, 5], [9, 5], [9]]
