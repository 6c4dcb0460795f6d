"""Mobility, statics, modes, dynamics and clearance, from equations. Never imports the simulation."""
