"""What a joint may carry. Values are in N and m on a P joint, and in N m and rad on R and H."""

from dataclasses import dataclass

from sarrus.model.values import require_finite, require_not_negative, require_positive


@dataclass(frozen=True)
class Actuator:
    """Holds its commanded position: rigidly, or through a series spring of this `stiffness`."""

    stiffness: float | None = None

    def __post_init__(self) -> None:
        require_positive(self.stiffness, "the actuator's stiffness")


@dataclass(frozen=True)
class Spring:
    """Effort = preload - stiffness * q - damping * dq/dt."""

    stiffness: float = 0.0
    preload: float = 0.0
    damping: float = 0.0

    def __post_init__(self) -> None:
        require_not_negative(self.stiffness, "the spring's stiffness")
        require_not_negative(self.damping, "the spring's damping")
        require_finite(self.preload, "the spring's preload")


@dataclass(frozen=True)
class Friction:
    """Coulomb friction, the same at rest and sliding, of size effort + coefficient * arm * N.

    N is the joint's force across its axis. The arm is 1 on a P joint, and the pin's `radius` otherwise.
    """

    effort: float = 0.0
    coefficient: float = 0.0
    radius: float | None = None

    def __post_init__(self) -> None:
        require_not_negative(self.effort, "the friction's effort")
        require_not_negative(self.coefficient, "the friction's coefficient")
        require_positive(self.radius, "the friction's radius")


@dataclass(frozen=True)
class Clearance:
    """Travel from centred to contact, and the pin's or ball's size, in m."""

    radial: float = 0.0
    axial: float = 0.0
    length: float | None = None
    diameter: float | None = None

    def __post_init__(self) -> None:
        require_not_negative(self.radial, "the radial clearance")
        require_not_negative(self.axial, "the axial clearance")
        require_positive(self.length, "the pin's length")
        require_positive(self.diameter, "the pin's diameter")


@dataclass(frozen=True)
class JointStiffness:
    """The give of a joint's seat, in N/m and N m/rad; None is rigid.

    `radial` and `tilt` act across the axis, `axial` and `torsion` along it. S, U and fixed joints
    have no single axis, so there `radial` and `tilt` act in all three directions.
    """

    radial: float | None = None
    axial: float | None = None
    tilt: float | None = None
    torsion: float | None = None

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            require_positive(value, f"the joint's {name} stiffness")
