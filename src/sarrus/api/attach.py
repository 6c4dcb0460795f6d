"""A mechanism in the caller's own PyBullet world."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from sarrus.errors import InputError, suggestion, warn
from sarrus.formats.urdf.reader import read_urdf
from sarrus.formats.urdf.robot import Drive, Part, Robot, Sensor
from sarrus.model.values import frozen
from sarrus.simulation.bullet import pybullet
from sarrus.simulation.lumping import lump
from sarrus.simulation.multibody import Placement
from sarrus.simulation.urdf import check_spans
from sarrus.simulation.world.guest import Guest, SavedState
from sarrus.simulation.world.holds import Hold, pose_of
from sarrus.simulation.world.loading import carried, with_parts, with_shapes
from sarrus.simulation.world.posing import move_to
from sarrus.simulation.world.reading import Contact, Reading
from sarrus.studies.inputs import ModelSource, prepared
from sarrus.studies.inputs.placing import Values

__all__ = ["Attached", "Contact", "Reading", "SavedState", "attach"]

_SPANS_IN_CONTACT = 6  # a force within a span is only right to second order


class Attached:
    """A mechanism in the caller's PyBullet world. Call `apply_forces` before every `stepSimulation`."""

    def __init__(self, guest: Guest, mount: tuple[int, int] | None = None) -> None:
        self._guest, self._plant, self._solver = guest, guest.plant, guest.plant.solver
        robot, index = guest.plant.robot, self._solver.index
        self._drives = {drive.joint: k for k, drive in enumerate(robot.all(Drive))}
        self._parts = {part.body: [index.link[name] for name in part.links] for part in robot.all(Part)}
        self._coordinates = {
            s.name: index.joint[s.joint] for s in robot.all(Sensor) if s.type in ("R", "P", "H")
        }
        free = [index.joint[name] for s in robot.all(Sensor) if s.type == "free" for name in s.freedoms]
        self._floating = [*range(6 * (mount is not None)), *free]
        self._efforts, self._all = np.zeros(len(self._drives)), np.ones(len(self._drives), dtype=bool)
        if mount is not None:
            self._weld(5, mount, True)
        self._home = guest.save()

    @property
    def body_ids(self) -> list[int]:
        """Its PyBullet bodies: one, unless it has more than 120 joints."""
        return list(self._plant.engine.body_ids)

    def link(self, body: str, at: ArrayLike | None = None) -> tuple[int, int]:
        """The PyBullet body id and link index of a body. Of a beam, the piece at the world point `at`."""
        link = self._link(body, at)
        return self._plant.engine.address[link] if link >= 0 else (self.body_ids[0], -1)

    def set_positions(self, positions: Mapping[str, float]) -> None:
        """All actuators hold. The named ones reach these (m or rad) in the next step.

        Change them smoothly: a jump takes whatever force it needs.
        """
        if not self._solver.holding.all():
            self._switch(self._all)
        self._set(self._solver.commands, positions)

    def set_efforts(self, efforts: Mapping[str, float]) -> None:
        """All actuators apply efforts, in N or N m: the named ones these, the others their last."""
        self._set(self._efforts, efforts)
        if self._solver.holding.any():
            self._switch(~self._all)
        self._solver.efforts[:] = self._efforts

    def control(
        self, positions: Mapping[str, float] | None = None, efforts: Mapping[str, float] | None = None
    ) -> None:
        """Some actuators reach `positions` and some apply `efforts`. Those that are not named carry on."""
        positions, efforts, holding = positions or {}, efforts or {}, self._solver.holding.copy()
        for name in positions.keys() & efforts.keys():
            raise InputError(f"'{name}' has both a position and an effort: give it one")
        self._set(holding, dict.fromkeys(positions, 1.0) | dict.fromkeys(efforts, 0.0))
        self._set(self._efforts, efforts)
        self._switch(holding)
        self._set(self._solver.commands, positions)
        self._solver.efforts[:] = self._efforts

    def set_load(self, wrench: ArrayLike) -> None:
        """[fx, fy, fz, mx, my, mz] on the output point, in N and N m and world axes, from now on."""
        self._solver.state.loads[0, :6] = frozen(wrench, (6,), "the load")

    def push(self, body: str, force: ArrayLike, at: ArrayLike) -> None:
        """A force (N, world axes) on a body, at a world point (m), for the next step only. Pushes add up."""
        point = frozen(at, (3,), "the push's point")
        self._guest.push(self._link(body, point), frozen(force, (3,), "the push's force"), point)

    def hold(self, body: str, other: int, link: int = -1) -> None:
        """Weld a link of the PyBullet body `other` to one of the mechanism's bodies, as they are now."""
        address = _address((other, link), self._plant.client)
        if self._guest.owner_of(other) is not None:
            raise InputError(f"body {other} is an attached mechanism: hold takes one of your own bodies")
        ours = self._link(body, pose_of(address, self._plant.client)[1])
        if ours < 0:
            raise InputError("the ground does not move: hold the body with pybullet.createConstraint")
        self._guest.holds = [hold for hold in self._guest.holds if hold.is_mount or hold.other != address]
        self._weld(ours, address, False)

    def release(self, other: int | None = None) -> None:
        """Let go of that PyBullet body, or of all that are held."""
        kept = [h for h in self._guest.holds if h.is_mount or other not in (None, h.other[0])]
        if other is not None and len(kept) == len(self._guest.holds):
            raise InputError(f"body {other} is not held")
        self._guest.holds = kept

    def apply_forces(self) -> None:
        """Find and apply the forces of the next step. Call it once before every `stepSimulation`."""
        self._guest.apply_forces()

    def read(self) -> Reading:
        """After a step: the state at its start, and the forces that acted in it."""
        return self._guest.read()

    def save_state(self) -> SavedState:
        """Between steps, beside `pybullet.saveState`."""
        return self._guest.save()

    def restore_state(self, state: SavedState) -> None:
        """After `pybullet.restoreState`, or by itself to put back only the mechanism."""
        self._guest.restore(state)
        self._efforts[:] = self._solver.efforts

    def reset(
        self,
        positions: Mapping[str, float] | None = None,
        *,
        position: Sequence[float] | None = None,
        orientation: Sequence[float] | None = None,
    ) -> None:
        """Start again as attached: at rest and undeformed, with the actuators holding and nothing held.

        Args:
            positions: Coordinates of R, P and H joints, which it reaches from home. If only actuators are
                named the others stay at zero, and otherwise the other joints move as little as they can.
            position: Of the model's origin in the world, in m. By default, as it was attached.
            orientation: A quaternion (x, y, z, w). By default, as it was attached.

        Raises:
            NoSolutionError: It cannot be assembled there.
        """
        guest, plant, home = self._guest, self._plant, self._home
        for name in (positions or {}).keys() - self._coordinates.keys():
            raise InputError(f"'{name}' is not an R, P or H joint. {suggestion(name, self._coordinates)}")
        values = frozen(list((positions or {}).values()), (len(positions or ()),), "the positions")
        self.restore_state(home)
        if positions:
            move_to(
                self._solver,
                dict(zip(map(self._coordinates.__getitem__, positions), values, strict=True)),
                self._floating,
            )
            plant.start()
            plant.clear()
        if guest.holds:
            if position is not None or orientation is not None:
                raise InputError("a mounted mechanism is where its link is: move that, and then call reset")
            guest.place(guest.holds[0].placement_after(home.placement, plant.engine.address[5], plant.client))
        elif position is not None or orientation is not None:
            given = (
                new if new is not None else old
                for new, old in zip((position, orientation), home.placement, strict=True)
            )
            guest.place(_placement(*given))

    def remove(self) -> None:
        """Take its bodies out of the world."""
        self._plant.engine.remove()

    def _link(self, body: str, at: ArrayLike | None) -> int:
        if body not in self._parts:
            raise InputError(
                f"{self._plant.robot.name} has no body '{body}'. {suggestion(body, self._parts)}"
            )
        links = self._parts[body]
        if at is None or len(links) == 1:
            return links[0]
        return self._guest.piece_at(links, frozen(at, (3,), "the point"))

    def _weld(self, link: int, other: tuple[int, int], is_mount: bool) -> None:
        ours, client = self._plant.engine.address[link], self._plant.client
        self._guest.holds.append(Hold.as_it_is(link, ours, other, client, is_mount))

    def _switch(self, holding: np.ndarray) -> None:
        if (holding != self._solver.holding).any():
            self._plant.read()
            self._solver.hold(holding, self._plant.q)

    def _set(self, array: np.ndarray, values: Mapping[str, float]) -> None:
        for name, value in values.items():
            if name not in self._drives:
                raise InputError(f"'{name}' is not an actuated joint. {suggestion(name, self._drives)}")
            if not (isinstance(value, float) and value - value == 0):
                frozen(value, (), f"the value for '{name}'")
        for name, value in values.items():
            array[self._drives[name]] = value


def attach(
    model: ModelSource,
    client: Any = 0,
    *,
    flexible: bool = True,
    spans: int | None = None,
    position: Sequence[float] = (0.0, 0.0, 0.0),
    orientation: Sequence[float] = (0.0, 0.0, 0.0, 1.0),
    damping: bool = True,
    parameters: Values | None = None,
    collide: bool = False,
    clearance: bool = False,
    mount: tuple[int, int] | None = None,
) -> Attached:
    """Load a model, or a URDF that Sarrus wrote, into a PyBullet client. Its time step and gravity rule.

    Args:
        model: A model file, a bundled model's name, a `Mechanism`, or such a URDF.
        client: Its id, or a `BulletClient`.
        flexible: Whether beams bend. This, `spans` and `clearance` are already settled in a URDF.
        spans: In a whole beam. By default 1, or 6 with `collide`.
        position: Of the model's origin in the world, in m.
        orientation: Of the model's axes in the world, as a quaternion (x, y, z, w).
        damping: Use the model's `structural_damping`, with a time constant of at least a tenth of a step.
        parameters: Other values for the model's parameters.
        collide: Let the bodies' `shapes` and beams meet the world's other bodies.
        clearance: Give the joints their gaps.
        mount: The (body id, link index) of one of the caller's own links, which then carries the ground.

    Returns:
        The mechanism, at rest at home with its actuators holding.

    Raises:
        InputError: The client is not connected, or an argument is not valid.
    """
    client = getattr(client, "_client", client)
    if not pybullet.isConnected(client):
        raise InputError(f"PyBullet client {client} is not connected: call pybullet.connect first")
    placement, mount = _placement(position, orientation), mount and _address(mount, client)
    spans = (_SPANS_IN_CONTACT if collide else 1) if spans is None else spans
    robot = _robot(model, parameters, spans, flexible, clearance, damping)
    if collide and not (robot.root_collision or any(link.collision for link in robot.links)):
        warn(f"{robot.name} has nothing to collide with: give its bodies `shapes`, or write its URDF again")
    robot = with_shapes(robot, collide)
    robot = carried(robot) if mount else robot
    guest = Guest(robot, client, placement, collide, damping)
    if any(robot.world.gravity) and not guest.plant.solver.gravity.any():
        warn("the model has gravity but this PyBullet world has none: call pybullet.setGravity")
    return Attached(guest, mount)


def _robot(
    model: ModelSource, parameters: Values | None, spans: int, flexible: bool, clearance: bool, damping: bool
) -> Robot:
    if isinstance(model, str | Path) and Path(model).suffix.lower() == ".urdf":
        if parameters:
            raise InputError(f"{model} is a URDF, which has no parameters: give them to write_urdf")
        return with_parts(read_urdf(Path(model)))
    check_spans(spans)
    mechanism = prepared(model, parameters)
    if mechanism.has_gaps and not clearance:
        warn(f"{mechanism.label}: the joints are ideal. For their gaps, attach it with clearance=True")
    if damping:
        from sarrus.analysis.dynamics.damping import with_damping

        mechanism = with_damping(mechanism)
    return lump(mechanism, spans, True, flexible, clearance)


def _placement(position: Sequence[float], orientation: Sequence[float]) -> Placement:
    quaternion = frozen(orientation, (4,), "the orientation, a quaternion,")
    if not quaternion.any():
        raise InputError("the orientation is zero: give a unit quaternion (x, y, z, w)")
    return tuple(frozen(position, (3,), "the position")), tuple(quaternion / np.linalg.norm(quaternion))


def _address(address: tuple[int, int], client: int) -> tuple[int, int]:
    bodies = [pybullet.getBodyUniqueId(k, client) for k in range(pybullet.getNumBodies(client))]
    if np.shape(address) != (2,) or address[0] not in bodies:
        raise InputError(f"{address} is not the (body id, link index) of a body in this PyBullet world")
    if not -1 <= address[1] < (count := pybullet.getNumJoints(address[0], client)):
        raise InputError(
            f"body {address[0]} has no link {address[1]}: give -1 for its base, up to {count - 1}"
        )
    return int(address[0]), int(address[1])
