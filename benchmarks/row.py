"""A row of the table."""

from dataclasses import dataclass

from benchmarks.measure import Figure


@dataclass(frozen=True)
class Row:
    """Figures are in SI, and `unit` is how they are shown. `accuracy` is the error that both must reach.

    A target is one of `faster`, the least ratio of the other figure to ours, and `at_most`: the greatest
    ratio of ours to the other or, if there is no other, our greatest figure. Where `ours` is a solver's
    final run alone, `whole` is all of its side's work.
    """

    work: str
    unit: str
    ours: Figure
    other: Figure | None = None
    accuracy: float | None = None
    faster: float | None = None
    at_most: float | None = None
    whole: Figure | None = None

    @property
    def ratio(self) -> float:
        return self.ours.value / (self.other.value if self.other else 1.0)

    def is_accurate(self, figure: Figure) -> bool:
        return self.accuracy is None or figure.error <= self.accuracy

    @property
    def met(self) -> bool | None:
        """None where there is no target."""
        if self.faster is None and self.at_most is None:
            return None
        return self.is_accurate(self.ours) and self.ratio <= (self.at_most or 1 / self.faster)
