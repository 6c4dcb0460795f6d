"""Studies hand the analysis and the simulation the same inputs, and compare their answers."""
