"""The points of a sweep: a grid, seeded random samples, or every sample at every node of a grid."""

import math
from dataclasses import dataclass, replace

import numpy as np

from sarrus.errors import warn
from sarrus.formats.document import Node
from sarrus.formats.study_file import StudyFile
from sarrus.model import Array
from sarrus.studies.kinds.sweep.parameters import Parameter, named_parameters, passed_on

MOST_POINTS = 100_000
_DEFAULT_STEPS = 11
_DEFAULT_SAMPLES = 100


@dataclass(frozen=True, eq=False)
class Factor:
    """A parameter with its value at every point."""

    parameter: Parameter
    values: Array
    is_random: bool = False
    is_logarithmic: bool = False

    @property
    def name(self) -> str:
        return self.parameter.name


def read_factors(file: StudyFile) -> list[Factor]:
    """The first of the grid varies slowest, and the samples fastest."""
    settings = file.settings
    grid, random = named_parameters(file, "grid"), named_parameters(file, "random")
    _check_keys(settings, grid, random)
    axes = [_axis(*entry) for entry in grid.values()]
    samples = _whole(settings, "samples", 1, _DEFAULT_SAMPLES) if random else 1
    shape = (*(len(axis.values) for axis in axes), samples)
    if math.prod(shape) > MOST_POINTS:
        raise settings["grid"].error(
            f"that is {math.prod(shape):,} points, over the limit of {MOST_POINTS:,}: use fewer"
        )
    *nodes, draws = np.unravel_index(np.arange(math.prod(shape)), shape)
    seed = settings["seed"].integer(0) if "seed" in settings else 0
    drawn = [_drawn(*entry, samples, seed) for entry in random.values()]
    rows = [*nodes, *[draws] * len(drawn)]
    return [replace(f, values=f.values[row]) for f, row in zip([*axes, *drawn], rows, strict=True)]


def points_of(file: StudyFile, factors: list[Factor]) -> list[dict[str, str]]:
    """The swept study's parameters at each point."""
    rows = [{f.name: f.parameter.text(f.values[k]) for f in factors} for k in range(len(factors[0].values))]
    points = [passed_on(file, row) for row in rows]
    for factor in factors:
        ends = [{factor.name: factor.parameter.text(v)} for v in (factor.values.min(), factor.values.max())]
        if ends[0] != ends[1] and all(
            passed_on(file, rows[k] | end) == points[k] for k in (0, -1) for end in ends
        ):
            warn(
                f"{file.settings['parameters'][factor.name].where} changes nothing. Use it under `set`, "
                "or delete it here to vary the study's or the model's parameter of that name"
            )
    return points


def described(factors: list[Factor], point: int, *others: int) -> str:
    """Such as `point 3 (rate = 0.4 N m/rad) and 2 more`."""
    values = [factor.parameter.equals(factor.values[point]) for factor in factors]
    more = f" and {len(others):,} more" if others else ""
    return f"point {point + 1} ({', '.join(values[:3])}{', ...' if values[3:] else ''}){more}"


def _check_keys(
    settings: Node, grid: dict[str, tuple[Parameter, Node]], random: dict[str, tuple[Parameter, Node]]
) -> None:
    if not grid and not random:
        raise settings.error("nothing is varied: name parameters under `grid` or `random`")
    for name in grid.keys() & random.keys():
        raise random[name][1].error(f"'{name}' is in `grid` too: keep one")
    for key in ("samples", "seed"):
        if key in settings and not random:
            raise settings[key].error("nothing is drawn at random: name parameters under `random`")


def _whole(node: Node, key: str, least: int, default: int) -> int:
    return node[key].integer(least, MOST_POINTS) if key in node else default


def _axis(parameter: Parameter, node: Node) -> Factor:
    if not node.is_mapping:
        parameter, values = parameter.read(node)
        values = _rounded(values)
        if len(np.unique(values)) < len(values):
            raise node.error("a value is listed twice: keep one")
        return Factor(parameter, values)
    node.allow("from", "to", "points", "spacing")
    parameter, ends = parameter.read(node["from"], node["to"])
    if len(ends) != 2 or ends[0] == ends[1]:
        raise node.error("`from` and `to` must be two different numbers")
    is_logarithmic = (
        "spacing" in node and node["spacing"].choice(("linear", "log"), {"logarithmic": "log"}) == "log"
    )
    if is_logarithmic and np.sign(ends).prod() <= 0:
        raise node.error("with `spacing: log`, the range must not reach or cross zero")
    spaced = np.geomspace if is_logarithmic else np.linspace
    values = spaced(ends[0], ends[1], _whole(node, "points", 2, _DEFAULT_STEPS))
    values[np.abs(values) < 1e-12 * np.abs(np.diff(values)).min()] = 0.0  # What rounding left of a zero.
    return Factor(parameter, _rounded(values), is_logarithmic=is_logarithmic)


def _drawn(parameter: Parameter, node: Node, samples: int, seed: int) -> Factor:
    """Each name has its own stream, so that more samples or parameters leave earlier draws as they are."""
    given = node.named(("uniform", "normal"), "distribution") if node.is_mapping else {}
    if len(given) != 1:
        raise node.error("give one distribution: {uniform: [low, high]} or {normal: [mean, deviation]}")
    ((distribution, node),) = given.items()
    parameter, pair = parameter.read(node)
    generator = np.random.default_rng([seed, *parameter.name.encode()])
    if distribution == "uniform":
        if len(pair) != 2 or pair[0] > pair[1]:
            raise node.error("two values are needed, the lower one first")
        return Factor(parameter, _rounded(generator.uniform(pair[0], pair[1], samples)), is_random=True)
    if len(pair) != 2 or pair[1] < 0:
        raise node.error("two values are needed: the mean, and a standard deviation that is not negative")
    return Factor(parameter, _rounded(generator.normal(pair[0], pair[1], samples)), is_random=True)


def _rounded(values: Array) -> Array:
    """To the table's figures, so that a row can be repeated exactly, and a finer grid meets the old nodes."""
    return np.array([float(f"{value:.12g}") for value in values])
