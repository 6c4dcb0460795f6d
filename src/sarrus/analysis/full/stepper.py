"""Radau steps from one state, with the factorisations that they need kept for as long as they serve."""

import math

import numpy as np

from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.kernels import radau
from sarrus.analysis.full.kernels.lu import Factors
from sarrus.analysis.full.relaxation import Relaxation
from sarrus.analysis.full.schedule import Schedule
from sarrus.analysis.full.system import Role
from sarrus.analysis.full.tangent import Tangent
from sarrus.errors import NoSolutionError
from sarrus.model import Array

# The error allowed in a step at level 0, as a share of the peak. Rigid links have no mesh to err by.
_FORCES, _FLEXIBLE_SPEEDS, _RIGID_SPEEDS = 2e-3, 2e-3, 2e-7
_TIGHTER = 3  # at each level. The estimates go as h^3, so the errors, as h^4 or better, fall fourfold.
_SAME_STEP = 0.06  # a factorisation serves steps this near to its own
_SLOW = 4  # iterations
_REVIEW_TURN = 0.15  # rad, after which the equations are linearised again
_LEAST_DEFLECTION = 1e-7
_ROUND_OFF = 1e-15
_JOLT = 1e-13  # unitless strain
_MOST_KEPT = 2e6  # entries in factorisations


class Stepper:
    """`states[0]` is the present, and `states[1:]` the stages of the last attempt.

    `is_fresh` says that forces may have jumped at the present, and `is_jolted` that a redundant row has come
    back with a gap, which it closes with an impulse.
    """

    def __init__(self, relaxed: Relaxation, schedule: Schedule, level: int, force: float) -> None:
        system = self.system = relaxed.system
        self._pattern, self._switches, self._redundancy = (
            relaxed.pattern,
            relaxed.switches,
            relaxed.redundancy,
        )
        self._schedule, scales, size = schedule, system.scales, system.size
        self.states, self.readings = np.array([relaxed.state] * 4), np.array([relaxed.readings] * 4)
        self.inputs = self.states[:, at.INPUT]
        self._friction_needs_loads = any(j.friction_per_load for j in system.scenario.mechanism.joints)
        self._from_rest = not relaxed.state[at.RATE].any()
        self._unreviewed = 0.0  # the turn since the redundant rows were chosen
        self.time, self.attempts, self.factorisations = 0.0, 0, 0
        self.control, self.setting = np.zeros((radau.CONTROLS, size)), np.zeros(radau.SETTINGS)
        self.control[radau.UNIT], self.control[radau.SHARE] = system.unit, _judged(relaxed)
        contacts = [switch.row for switch in system.switches]
        self.control[radau.IS_ELASTIC, np.setdiff1d(system.rows(Role.ELASTIC), contacts)] = 1.0
        of_speeds = _FLEXIBLE_SPEEDS / _TIGHTER**level if scales.is_flexible else _RIGID_SPEEDS / 8**level
        self.setting[radau.SPEED_TOLERANCE], self.setting[radau.FORCE_TOLERANCE] = (
            of_speeds,
            _FORCES / _TIGHTER**level,
        )
        self.setting[radau.LEAST_FORCE] = max(1e-3 * scales.energy, radau.FLOOR * force * scales.length)
        self.setting[radau.LEAST_SPEED] = (1e-2 if scales.is_flexible else 0.1) / system.scenario.duration
        self.setting[radau.DEFLECTION] = of_speeds * (_LEAST_DEFLECTION if scales.is_flexible else 1.0)
        self._changes, self._work = np.zeros((3, size)), np.zeros((2, size, 3))
        self._fixed = *system.arrays, system.law, system.nodes_end, system.first_row
        self._factors: dict[bytes, list[tuple[float, Factors]]] = {}
        self.tangent, self._is_current, self._is_stale, self._turned = relaxed.tangent, False, True, 0.0
        self.is_fresh, self.is_jolted, self.shared = True, False, (False, False)
        self._iterations, self._turn, self._noise_for = 0, 0.0, (0.0, self.shared)

    def attempt(self, h: float) -> tuple[float, float, float]:
        """Solve a step. Returns its errors in speeds and in forces, over what is allowed and infinite if it
        failed, and its largest turn.
        """
        self._schedule.fill(self.states, self.time, h)
        may_look_ahead = self._friction_needs_loads
        while True:
            if self._is_stale and not self._is_current:
                self._linearize(self.states[0])
            self.setting[radau.STEP], self.setting[radau.IS_FRESH] = h, self.is_fresh
            self._set_noise(h)
            self.attempts += 1
            if (factors := self._factors_for(h)) is None:
                return math.inf, math.inf, 0.0
            self._used, work = (
                factors,
                (self.states, self.readings, self._changes, self.control, self.setting),
            )
            found = radau.attempt(*self._fixed, *work, self._work, factors)
            self._iterations, self._turn = found[0], found[3]
            if self._iterations and len(self._redundancy.left_out) and self._needs_a_row_back():
                continue
            if (
                may_look_ahead
                and not 0 < self._iterations <= 2 * _SLOW - 2
                and np.isfinite(self.states[2]).all()
            ):
                # Friction's slope depends on the way of its slip and its load, which may just have changed.
                may_look_ahead = False
                self._linearize(self.states[2])
                self._is_current = False
            elif self._iterations or self._is_current:
                return found[1:]
            else:
                self._is_stale = True

    def overlook(self, rows: Array) -> None:
        """The error in the forces of these rows, and of no others, does not set the step."""
        self.control[radau.SHARE, self.system.first_row :] = 1.0
        self.control[radau.SHARE, rows] = 0.0

    def rest_at_singular_pose(self) -> None:
        """If the present pose is singular, leave out the rows that it makes redundant."""
        self._linearize(self.states[0])
        count = len(self._redundancy.left_out)
        self._choose_rows(may_add=True)
        self._from_rest &= len(self._redundancy.left_out) == count

    def _set_noise(self, h: float) -> None:
        """The force, times its row's unit, that round-off in a position brings in a step of this length.

        Contacts or friction that are `shared` magnify it by their own stiffness.
        """
        if (h, self.shared) == self._noise_for:
            return
        scales, self._noise_for = self.system.scales, (h, self.shared)
        laws = (scales.rigid_compliance, scales.rigid_time), scales.sticking
        inertial = 40 * scales.mass / h**2
        contact, friction = (
            _ROUND_OFF * scales.length**2 * ((1 + 4 * time / h) / compliance if is_shared else inertial)
            for (compliance, time), is_shared in zip(laws, self.shared, strict=True)
        )
        self.setting[radau.NOISE] = max(contact, friction)
        self._switches.noise = np.where(self._switches.is_friction, friction, contact)

    def advance(self, h: float, *, is_smooth: bool) -> None:
        """Accept the last attempt."""
        work = self.states, self.readings, self.control, self._work, self._used
        strain = radau.advance(*self._fixed, *work, h, is_smooth)
        self.inputs[1:] = self.inputs[0]
        blur = self.setting[radau.SPEED_TOLERANCE] * strain
        self.setting[radau.DEFLECTION] = max(self.setting[radau.DEFLECTION], blur)
        self.time, self._turned = self.time + h, self._turned + self._turn
        self._is_stale = self._turned > _REVIEW_TURN or (self._iterations > _SLOW and is_smooth)
        self._is_current, self.is_fresh = False, not is_smooth
        if not is_smooth:
            self.states[0, at.ACCELERATION] = 0.0

    def _linearize(self, state: Array) -> None:
        state = state.copy()
        state[at.INPUT] = self.inputs[1]  # a payload may just have joined
        self.tangent = Tangent.of(self._pattern, state, with_rates=True)
        self._is_current, self._is_stale = True, False
        self._factors.clear()
        self._unreviewed, self._turned = self._unreviewed + self._turned, 0.0
        if self._unreviewed > _REVIEW_TURN / 2 and len(self._redundancy.left_out):
            self._choose_rows()

    def _needs_a_row_back(self) -> bool:
        """A row that was left out at a singular pose is needed as soon as the mechanism leaves it."""
        if not self._redundancy.has_drifted(self.states[3]):
            return False
        tangent = Tangent.of(self._pattern, self.states[2], with_rates=True)
        if self._redundancy.self_stresses(tangent).shape[1] >= len(self._redundancy.left_out):
            return False
        if self._from_rest:
            raise NoSolutionError(
                f"{self.system.scenario.mechanism.label}: its rigid links are released at a singular pose, "
                "from which they can go more than one way. Draw them a degree or more away from it."
            )
        self.tangent = tangent
        self._factors.clear()
        self._choose_rows()
        return True

    def _choose_rows(self, *, may_add: bool = False) -> None:
        self._unreviewed, back = 0.0, self._redundancy.choose(self.tangent, may_add=may_add)
        if back is not None:
            self.is_fresh = True
            self.is_jolted |= bool(
                np.any(np.abs(self.states[0, at.STRAIN, back]) > _JOLT * self.system.unit[back])
            )

    def _factors_for(self, h: float) -> Factors | None:
        known = self._factors.setdefault(key := self._switches.holds.tobytes(), [])
        for step, kept in known:
            if abs(h / step - 1) < _SAME_STEP:
                return kept
        scales, (real, pair) = self.system.scales, radau.EIGENVALUES
        force = scales.force + scales.mass * scales.length * 10 / (h * h * len(self.system.mesh.nodes))
        if (factors := self.tangent.factors(real / h, pair / h, force)) is None:
            return None
        self.factorisations += 1
        if sum(map(len, self._factors.values())) * len(factors[3]) > _MOST_KEPT:
            known.clear()
            self._factors = {key: known}
        known.append((h, factors))
        return factors


def _judged(relaxed: Relaxation) -> Array:
    """The speeds and forces whose error sets the step.

    A beam's sections ring in torsion and shear at no cost in force, and a link without inertia may spin idly.
    """
    system, judged = relaxed.system, np.ones(relaxed.system.size)
    for node in system.mesh.nodes:
        body = system.scenario.mechanism.body(node.body) if node.body else None
        has_inertia = (
            body is not None and body.beam is None and np.linalg.det(body.mass_properties.inertia) > 0
        )
        judged[node.index + 3 : node.index + 6] = has_inertia
    judged[system.nodes_end : system.first_row] = not system.scales.is_flexible
    return judged
