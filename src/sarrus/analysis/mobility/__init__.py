"""Mobility by screw theory: what a model can do, and where it is overconstrained."""
