"""How springs are weighted over a step's next, present and previous deformation."""

from dataclasses import dataclass

Weights = tuple[float, float, float]

# Above 1/4, so that stiff links stay stable under the loads' geometric stiffness, which is explicit.
_STRUCTURE_WEIGHT = 0.3


@dataclass(frozen=True)
class Scheme:
    """`structure` is for beams, seats and elastic drives, `springs` for the model's own.

    `drag` (1/s) brakes every body in proportion to its momentum.
    """

    structure: Weights
    springs: Weights = (0.25, 0.5, 0.25)
    drag: float = 0.0

    @classmethod
    def moving(cls, dissipation: float = 0.0) -> "Scheme":
        """Second order and lossless. `dissipation` gives a mode of the structure the damping
        ratio dissipation * omega * step / 2.
        """
        weight = _STRUCTURE_WEIGHT
        return cls((weight + dissipation / 2, 1 - 2 * weight, weight - dissipation / 2))

    @classmethod
    def creeping(cls, time_constant: float, step: float) -> "Scheme":
        """Overdamps every mode; the stiff ones decay with this time constant."""
        weights = (1 + time_constant / step, -time_constant / step, 0.0)
        return cls(weights, weights, min(1 / time_constant, 1 / step))

    @classmethod
    def relaxing(cls, step: float) -> "Scheme":
        """Forgets all velocity at every step, which leaves an iteration towards equilibrium."""
        return cls((1.0, 0.0, 0.0), (1.0, 0.0, 0.0), 1 / step)
