"""Nonlinear static equilibrium of a sprung mechanism, by load continuation."""

from sarrus.analysis.equilibrium.continuation import LoadPath, Snap
from sarrus.analysis.equilibrium.settled import Equilibrium, equilibrium

__all__ = ["Equilibrium", "LoadPath", "Snap", "equilibrium"]
