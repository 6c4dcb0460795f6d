# The Tricept, 3-UPS and 1-UP, as stated by Zhu et al. 2020, section 6.2.1.
format: 1
name: tricept_topology
legs:
  - count: 3
    matrix:
      - [8, 2, 2, 0, 0, 0]
      - [2, 8, 2, 1, 0, 0]
      - [2, 2, 9, 2, 0, 0]
      - [0, 1, 2, 8, 0, 0]
      - [0, 0, 0, 0, 8, 4]
      - [0, 0, 0, 0, 4, 8]
  - matrix:
      - [8, 2, 2]
      - [2, 8, 2]
      - [2, 2, 9]
base: [[8, 0, 0, 0], [8, 0, 0], [8, 0], [8]]
platform: [[8, 0, 0, 0], [8, 0, 0], [8, 0], [9]]
