"""What a map shows at each of its poses, computed for a batch of them at a time."""

import math
from dataclasses import dataclass, replace

import numpy as np

from sarrus.analysis.dynamics.inverse import scenario_actions
from sarrus.analysis.dynamics.modes import TOLERANCE, converged_spectrum, spectrum
from sarrus.analysis.elastic import readings
from sarrus.analysis.elastic.actions import Actions
from sarrus.analysis.elastic.active_set import gathered, solve
from sarrus.analysis.elastic.compliance import OutputCompliance
from sarrus.analysis.elastic.condensation import condensed_compliance
from sarrus.analysis.elastic.hanging import hung, is_lopsided
from sarrus.analysis.elastic.laws import Laws
from sarrus.analysis.elastic.network import Divisions, network_of
from sarrus.analysis.elastic.solution import Solution
from sarrus.analysis.elastic.structure import Structure
from sarrus.analysis.statics.buckling import converged_factors
from sarrus.analysis.statics.rest import CHECK_DIVISIONS, LARGE_TURN
from sarrus.analysis.statics.validity import Validity, assess
from sarrus.kinematics.coordinates import OUTPUT_AXES, Coordinates
from sarrus.kinematics.linkage import Linkage
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.workspace import conditioning
from sarrus.model import Array, Mechanism
from sarrus.model.scenario import Load, Scenario

QUANTITIES = ("conditioning", "stiffness", "deflection", "reaction", "frequency")
SLOW_QUANTITIES = ("buckling",)  # only if asked for
_CHECKED_AS = {
    "deflection": "deflection",
    "reaction": "reactions",
    "stiffness": "stiffness",
    "frequency": "frequencies",
}
_BUCKLED_AT_ONCE = 16
_NUMBERS_AT_ONCE = 500_000  # in a batch's largest arrays: more would spill out of the cache


@dataclass(frozen=True, eq=False)
class Survey:
    """What to compute. It pickles, so that batches can go to other processes."""

    mechanism: Mechanism
    driving: tuple[str, ...]
    quantities: tuple[str, ...] = QUANTITIES
    load: Array | None = None
    modes: int = 1
    divisions: Divisions = 1  # the mesh that the modes start from
    refine: bool = True
    loads: tuple[Load, ...] = ()  # besides `load`, which is on the output point

    @property
    def is_loaded(self) -> bool:
        return bool(self.loads or (self.load is not None and self.load.any()))

    def meshed_at(self, q: Array) -> "Survey":
        """Starting from the mesh that these poses need, which then serves most batches as it is."""
        if "frequency" not in self.quantities or not self.refine:
            return self
        found = converged_spectrum(Structure(Pose(Linkage(self.mechanism), q)), self.modes)
        return replace(self, divisions=found.divisions)

    def __call__(self, q: Array, values: Array) -> dict[str, Array]:
        """Columns for the poses q, at which the driving coordinates have `values`.

        The column `singular` is 1 where the output is free, or the loads drive a free motion.
        """
        linkage = Linkage(self.mechanism)
        edges = len(network_of(self.mechanism).loops)
        step = math.ceil(len(q) / max(1, len(q) * 12 * edges // _NUMBERS_AT_ONCE))
        runs = (slice(start, start + step) for start in range(0, len(q), step))
        parts = [self._columns(Pose(linkage, q[run]), values[run]) for run in runs]
        return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}

    def validity(self, q: Array) -> list[Validity]:
        """At each of a few poses, none of them singular."""
        quantities = [_CHECKED_AS[name] for name in self.quantities if name in _CHECKED_AS]
        found: dict[int, Validity] = {}
        for rows, solution in self._at_rest(Pose(Linkage(self.mechanism), q), CHECK_DIVISIONS):
            found |= dict(zip(rows.tolist(), assess(solution, quantities, self.modes), strict=True))
        return [found[row] for row in range(len(q))]

    def _columns(self, poses: Pose, values: Array) -> dict[str, Array]:
        columns = {f"position.{axis}": poses.output_point[:, n] for n, axis in enumerate("xyz")}
        columns["singular"] = np.zeros(len(values), dtype=bool)
        if not self.quantities:
            return columns
        if "conditioning" in self.quantities:
            columns["conditioning"] = conditioning(poses, Coordinates(poses.linkage, self.driving), values)
        if {"deflection", "reaction", "buckling"} & set(self.quantities) or Laws(poses).may_switch():
            return columns | gathered(
                [(rows, self._elastic(s.structure, s)) for rows, s in self._at_rest(poses)]
            )
        return columns | self._elastic(Structure(poses), None)

    def _at_rest(self, poses: Pose, divisions: int = 1) -> list[tuple[Array, Solution]]:
        actions = Actions.at_rest(poses, self.load)
        if self.loads:
            more = scenario_actions(
                Scenario(self.mechanism, loads=self.loads), actions.motion, np.zeros(len(actions))
            )
            actions = replace(more, loads=(*actions.loads, *more.loads))
        reach = np.inf if {"deflection", "reaction"} & set(self.quantities) else LARGE_TURN
        found = solve(actions, divisions, reach)
        swings = any((s.unbalanced & ~readings.output_is_free(s.structure)).any() for _, s in found)
        if not swings and found[0][1].structure.equations.free.size:
            # A link that is balanced on top of its axis at every pose is so at the first.
            swings = bool(is_lopsided(solve(actions[:1], 1, reach)[0][1])[0])
        if swings:
            return solve(hung(actions), divisions, reach)
        return found

    def _elastic(self, structure: Structure, solution: Solution | None) -> dict[str, Array]:
        columns = {"singular": readings.output_is_free(structure)}
        if "stiffness" in self.quantities:
            columns |= _stiffnesses(structure)
        if solution is not None and {"deflection", "reaction", "buckling"} & set(self.quantities):
            columns["singular"] |= solution.unbalanced | solution.jammed
            columns |= _deflections(solution) if "deflection" in self.quantities else {}
            columns |= _reactions(solution) if "reaction" in self.quantities else {}
            if "buckling" in self.quantities:
                columns["buckling"] = _buckling_factors(solution, np.flatnonzero(~columns["singular"]))
        if "frequency" in self.quantities:
            columns |= self._frequencies(structure.poses, structure.freedoms.regime)
        return columns

    def _frequencies(self, poses: Pose, regime: Array) -> dict[str, Array]:
        network = network_of(self.mechanism, self.divisions)
        step = max(1, _NUMBERS_AT_ONCE // (36 * len(network.loops) * min(len(network.flexures) + 1, 25)))
        found = []
        for start in range(0, len(poses.q), step):
            structure = Structure(poses[start : start + step], self.divisions, regime)
            if self.refine:
                modes = converged_spectrum(structure, self.modes)
                unconverged = (modes.error_bounds > TOLERANCE) & np.isfinite(modes.frequencies)
                found.append(np.where(unconverged, np.nan, modes.frequencies))
            else:
                found.append(spectrum(structure, self.modes).frequencies)
        return {f"frequency.{n}": column for n, column in enumerate(np.concatenate(found).T, 1)}


def _stiffnesses(structure: Structure) -> dict[str, Array]:
    if (C := condensed_compliance(structure)) is not None:
        columns = [*1 / np.diagonal(C, 0, 1, 2).T, *1 / np.linalg.eigvalsh(C[:, :3, :3]).T[::-1]]
    else:
        compliance = OutputCompliance(structure)
        columns = [*compliance.along_axes.T, *compliance.principal[0].T]
    names = (*OUTPUT_AXES, "min", "mid", "max")
    return {f"stiffness.{name}": column for name, column in zip(names, columns, strict=True)}


def _deflections(solution: Solution) -> dict[str, Array]:
    columns = [*solution.deflection.T, *_sizes(solution.deflection)]
    names = (*OUTPUT_AXES, "linear", "angular")
    return {f"deflection.{name}": column for name, column in zip(names, columns, strict=True)}


def _reactions(solution: Solution) -> dict[str, Array]:
    columns = {}
    for name, sizes in zip(("force", "moment"), _sizes(solution.reactions), strict=True):
        # One undetermined reaction leaves the largest undetermined too.
        largest = columns[f"reaction.{name}"] = sizes.max(axis=1)
        joints = np.array(list(solution.structure.mechanism.joint_index))[sizes.argmax(axis=1)]
        columns[f"most_loaded.{name}"] = np.where(np.isnan(largest), "", joints)
    return columns


def _buckling_factors(solution: Solution, rows: Array) -> Array:
    """On the load, or without one on the weight and preloads. NaN but at these rows."""
    factors, regime = np.full(len(solution.actions), np.nan), solution.structure.freedoms.regime
    for start in range(0, len(rows), _BUCKLED_AT_ONCE):
        some = rows[start : start + _BUCKLED_AT_ONCE]
        actions = solution.actions[some]
        fine = Solution.of(
            Structure(actions.motion.pose, CHECK_DIVISIONS, regime, points=actions.points),
            actions,
            solution.moved[some],
        )
        factors[some] = converged_factors(fine, 1, of_loads=bool(actions.loads)).factors[:, 0]
    return factors


def _sizes(values: Array) -> tuple[Array, Array]:
    return np.linalg.norm(values[..., :3], axis=-1), np.linalg.norm(values[..., 3:], axis=-1)
