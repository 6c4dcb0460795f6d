"""One side refines itself until it agrees with itself, or its work runs out. It never sees the other side."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Generic, Literal, NamedTuple, TypeVar

import numpy as np

from sarrus.errors import NoSolutionError
from sarrus.model import Array
from sarrus.progress import expecting

T = TypeVar("T")
Values = tuple[float, ...]
Pair = tuple[Values, Values]  # two runs that differ in one resolution: the own value first

_LOWEST_ORDER, _HIGHEST_ORDER = 0.5, 2.0
_FIRST_AHEAD, _DOUBTFUL = 16, 0.3  # of another resolution's error; of what is aimed for
_STALE = 2.5  # times finer
_NEIGHBOURS = 0.02  # of the rows: two vibrating curves cross, and are no closer for that


class Figure(NamedTuple):
    """One thing that is compared, and the check that it counts under."""

    check: str
    name: str


# As shares of each figure's scale, row by row. NaN: undetermined in both answers. Infinite: missing in one.
Differences = dict[Figure, Array]


@dataclass(frozen=True)
class Criterion:
    """A "required" check must be verified. The sides refine for a "wanted" one too, but less far."""

    tolerance: float
    role: Literal["required", "wanted", "extra"]
    aim: float  # what refinement takes the tolerance to be
    is_polished: bool = True  # whether it is refined further while that costs little


@dataclass(frozen=True)
class Resolution:
    """Something that can be doubled, such as steps a second or spans a beam. The error falls as it rises."""

    name: str
    value: float
    finest: float = math.inf
    coarsest: float = 0.0
    halved: Callable[[float], float] = lambda value: value / 2
    retries: int = 0  # how often a run that fails is tried again, finer in this
    assumed_order: float = 2.0  # of the error, until one has been observed
    leap: int = 2  # how much finer a second look is

    def probe(self, value: float) -> float:
        """The value that this one is compared with, to estimate its error."""
        return self.halved(value) if value > self.coarsest else 2 * value


@dataclass(frozen=True)
class Effort:
    """How far a side goes: to `share` of the tolerance, or `polish` of it while that costs little.

    Work is counted in the side's own steps times its size, so that a result does not depend on the machine.
    """

    share: float
    polish: float
    little_work: float
    wanted_work: float
    required_work: float


@dataclass(frozen=True, eq=False)
class Refined(Generic[T]):
    """The finest answer. By resolution: its value, the error that it leaves, and a coarse and a fine run.

    `work` is that of the answer's own run, and `spent` that of all.
    """

    answer: T
    values: dict[str, float]
    errors: dict[str, Differences] = field(default_factory=dict)
    pairs: dict[str, tuple[T, T]] = field(default_factory=dict)
    work: float = 0.0
    spent: float = 0.0

    def error(self, figure: Figure) -> Array:
        return sum((errors.get(figure, np.zeros(1)) for errors in self.errors.values()), np.zeros(1))


def refine(
    solve: Callable[[Values], tuple[T, float]],
    differences: Callable[[T, T, Values], Differences],
    resolutions: list[Resolution],
    criteria: Mapping[str, Criterion],
    effort: Effort,
    beyond: Refined[T] | None = None,
) -> Refined[T]:
    """`solve` gives an answer and its work. `differences` takes two answers, and the coarser values.

    Each round doubles the one resolution that needs it most, and compares the answer with the one before.
    To go `beyond` an earlier result, all start finer than they ended, if the work allows.
    """
    if beyond is not None:
        if (finer := _second_look(resolutions, beyond, effort)) is None:
            return beyond
        resolutions = finer
    runs, rates = _Runs(solve, beyond), [_Rate(each.assumed_order) for each in resolutions]
    values, known = tuple(each.value for each in resolutions), dict[Pair, Differences]()
    before, pairs = values, _chain(resolutions, values)
    while True:
        try:
            runs.keep_only({values, before, *(run for pair in pairs for run in pair)})
        except NoSolutionError:
            if not any(each.retries for each in resolutions):
                raise
            resolutions = list(map(_retried, resolutions, values))
            values = tuple(each.value for each in resolutions)
            before, pairs = values, _chain(resolutions, values)
            continue
        for k, (own, other) in enumerate(pairs):
            if (own, other) not in known:
                found = differences(runs.answer(own), runs.answer(other), min(own, other))
                known[own, other] = rates[k].errors(found, own[k], other[k])
        known, names = {pair: known[pair] for pair in pairs}, [each.name for each in resolutions]
        refined = Refined(
            runs.answer(values),
            dict(zip(names, values, strict=True)),
            dict(zip(names, known.values(), strict=True)),
            {n: (runs.answer(min(p)), runs.answer(max(p))) for n, p in zip(names, pairs, strict=True)},
            runs.work(values),
            runs.spent,
        )
        # An error that was measured while the rest was far coarser is measured again before it counts.
        stale = [k for k, (own, _) in enumerate(pairs) if np.divide(values, own).max() > _STALE]
        neediest = _neediest(resolutions, refined, criteria, effort)
        if neediest is not None and neediest not in stale:
            before, values = values, _with(values, neediest, 2 * values[neediest])
            pairs[neediest] = values, before
        elif not stale:
            return refined
        else:
            for k in stale:
                pairs[k] = before, _with(before, k, resolutions[k].probe(values[k]))


def _with(values: Values, k: int, value: float) -> Values:
    return (*values[:k], value, *values[k + 1 :])


def _chain(resolutions: list[Resolution], values: Values) -> list[Pair]:
    """Each resolution is measured with those before it coarse, which is cheaper."""
    pairs = []
    for k, resolution in enumerate(resolutions):
        pairs.append((values, _with(values, k, resolution.probe(values[k]))))
        values = min(pairs[-1])
    return pairs


def _second_look(resolutions: list[Resolution], last: Refined[T], effort: Effort) -> list[Resolution] | None:
    for most in (math.inf, 2):
        values = [last.values[each.name] for each in resolutions]
        factors = [
            min(each.leap, most) if value * min(each.leap, most) <= each.finest else 1
            for each, value in zip(resolutions, values, strict=True)
        ]
        if math.prod(factors) > 1 and _all_work(last, math.prod(factors)) <= effort.wanted_work:
            return [replace(r, value=v * f) for r, v, f in zip(resolutions, values, factors, strict=True)]
    return None


def _all_work(last: Refined[T], factor: float) -> float:
    """After one more run that is so much finer, and its coarser fellows."""
    return last.spent + 1.5 * last.work * factor


class _Rate:
    """How fast each check's differences have been seen to fall with one resolution."""

    def __init__(self, assumed: float) -> None:
        self._assumed, self._finer = assumed, math.nan
        self._worst: dict[str, float] = {}
        self._orders: dict[str, float] = {}

    def errors(self, found: Differences, value: float, other: float) -> Differences:
        """Richardson's estimate, from the differences between the answers at `value` and at `other`."""
        worst, finer = worst_by_check(found), max(value, other)
        for check, now in worst.items() if finer > self._finer else ():
            if 0 < now < math.inf and 0 < self._worst.get(check, 0.0) < math.inf:
                order = math.log(self._worst[check] / now, finer / self._finer)
                self._orders[check] = min(max(order, _LOWEST_ORDER), _HIGHEST_ORDER)
        self._finer, self._worst = finer, worst
        return {
            figure: _envelope(values)
            / abs((value / other) ** self._orders.get(figure.check, self._assumed) - 1)
            for figure, values in found.items()
        }


class _Runs(Generic[T]):
    def __init__(self, solve: Callable[[Values], tuple[T, float]], earlier: Refined[T] | None) -> None:
        self._solve, self.spent = solve, earlier.spent if earlier else 0.0
        self._known = {tuple(earlier.values.values()): (earlier.answer, earlier.work)} if earlier else {}

    def answer(self, values: Values) -> T:
        if values not in self._known:
            self._known[values] = self._solve(values)
            self.spent += self.work(values)
        return self._known[values][0]

    def work(self, values: Values) -> float:
        return self._known[values][1]

    def keep_only(self, needed: set[Values]) -> None:
        """The coarsest are run first."""
        self._known = {values: known for values, known in self._known.items() if values in needed}
        due = sorted(needed - set(self._known))
        for k, values in enumerate(due):
            with expecting(to_follow=sum(map(math.prod, due[k + 1 :])) / math.prod(values)):
                self.answer(values)


def _retried(resolution: Resolution, value: float) -> Resolution:
    if not resolution.retries:
        return replace(resolution, value=value)
    if 2 * value <= resolution.finest:
        coarsest = max(value, 2 * resolution.coarsest)
        return replace(resolution, value=2 * value, coarsest=coarsest, retries=resolution.retries - 1)
    return replace(resolution, value=value, coarsest=value, retries=0)


def worst_by_check(found: Differences) -> dict[str, float]:
    worst: dict[str, float] = {}
    for figure, values in found.items():
        worst[figure.check] = float(np.fmax.reduce(values, initial=worst.get(figure.check, 0.0)))
    return worst


def _envelope(values: Array) -> Array:
    """Two runs that have parted for long may meet again by chance, so such a difference counts from then on.

    A value that is missing from one of them tells nothing of the error.
    """
    reach = int(_NEIGHBOURS * len(values))
    near = running_maximum(np.where(np.isfinite(values), values, 0.0), reach)
    return np.maximum(near, np.maximum.accumulate(-running_maximum(-near, 2 * reach)))


def running_maximum(values: Array, reach: int) -> Array:
    """The largest value within `reach` rows of each, NaN aside."""
    while reach > 0:
        shift, before, values = (reach + 1) // 2, values, values.copy("K")
        np.fmax(values[shift:], before[:-shift], out=values[shift:])
        np.fmax(values[:-shift], before[shift:], out=values[:-shift])
        reach -= shift
    return values


def _neediest(
    resolutions: list[Resolution], last: Refined[T], criteria: Mapping[str, Criterion], effort: Effort
) -> int | None:
    """The resolution to double. None if the answer is good enough, or the work has run out."""
    worst = [worst_by_check(last.errors[each.name]) for each in resolutions]
    can = np.array([2 * last.values[each.name] <= each.finest for each in resolutions], dtype=bool)
    is_coarsest = np.array([last.values[each.name] <= each.coarsest for each in resolutions], dtype=bool)
    # Peaks come first, but not before some work on the histories: they tell little of runs that part.
    for counts, share, work in (
        (lambda each: each.role != "extra", effort.share, effort.wanted_work / 3),
        (lambda each: each.role == "required", effort.share, effort.required_work),
        (lambda each: each.role != "extra", effort.share, effort.wanted_work),
        (lambda each: each.is_polished, effort.polish, effort.little_work),
    ):
        aims = {check: share * each.aim for check, each in criteria.items() if counts(each)}
        excess = np.array([[each.get(check, 0.0) / aim for check, aim in aims.items()] for each in worst])
        if excess.size and _all_work(last, 2) <= work:
            # What cannot be refined sets a level below which the rest is not worth refining either.
            stays = excess[~can].sum(axis=0)
            need = excess * can[:, None] / np.maximum(1 - stays, stays / 2)
            most = need.max(axis=1)
            # The coarsest saves little, and leaving it late would cost a long run more.
            if (doubtful := is_coarsest & (most > _DOUBTFUL)).any():
                return int(np.argmax(doubtful))
            if need.sum(axis=0).max() > 1:
                # While the first is too coarse, the others' differences are mostly its noise.
                return 0 if most[0] > max(1.0, most.max() / _FIRST_AHEAD) else int(np.argmax(most))
    return None
