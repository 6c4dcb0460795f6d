# Release the 2SPS+P on its two springs: the damped oscillator of Guo et al. (2021), Eq. 35 to 39.
format: 1
model: two_sps_p_springs
kind: deploy
links: rigid
duration: 1
