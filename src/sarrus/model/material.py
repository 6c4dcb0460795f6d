"""Isotropic linear-elastic materials."""

from dataclasses import dataclass

from sarrus.errors import ModelError
from sarrus.model.values import require_not_negative, require_positive


@dataclass(frozen=True)
class Material:
    """Young's modulus in Pa, Poisson's ratio, and density in kg/m^3."""

    E: float
    nu: float
    density: float
    name: str = ""

    def __post_init__(self) -> None:
        require_positive(self.E, "Young's modulus E")
        require_not_negative(self.density, "density")
        if not -1 < self.nu <= 0.5:
            raise ModelError(f"Poisson's ratio nu must lie between -1 and 0.5, not {self.nu:g}")

    @property
    def G(self) -> float:
        return self.E / (2 * (1 + self.nu))


BUILT_IN_MATERIALS = {
    "steel": Material(200e9, 0.3, 7850.0, "steel"),
    "aluminium": Material(70e9, 0.33, 2700.0, "aluminium"),
}
