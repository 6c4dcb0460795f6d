# The 3-RPS with arbitrary base axes, as stated by Zhu et al. 2020, section 6.2.3 (there called Exechon).
format: 1
name: three_rps_topology
legs:
  - {count: 3, matrix: [[8, 2, 1, 0, 0], [9, 2, 0, 0], [8, 0, 0], [8, 4], [8]]}
base: [[8, 0, 0], [8, 0], [8]]
platform: [[8, 0, 0], [8, 0], [8]]
