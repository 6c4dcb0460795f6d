"""Joint clearance in the force solver: frictionless, one-sided contacts that do not bounce."""

from sarrus.simulation.gaps.stepping import Gaps

__all__ = ["Gaps"]
