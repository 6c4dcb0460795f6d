"""Both answers along a slow move, whose coordinates and load are formulas of the time `t`."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from sarrus.analysis.statics.clearance.contact import Contact
from sarrus.analysis.statics.clearance.exact import contact_at, exact_reactions, split, warn_if_unconverged
from sarrus.analysis.statics.clearance.statistical import Estimate, estimate
from sarrus.analysis.statics.rest import CHECK_DIVISIONS
from sarrus.analysis.statics.validity import STATIC, check
from sarrus.compare.channels import TWIST, WRENCH
from sarrus.formats.document import Node
from sarrus.formats.quantities.value import Value
from sarrus.kinematics.moves import Move
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.trajectory import follow
from sarrus.model import Array, Mechanism
from sarrus.progress import counted
from sarrus.studies.inputs.settings import positive, read_coordinates, read_load
from sarrus.studies.result import Columns

_ROWS, _MOST_ROWS = 100, 10_000


def along_move(
    node: Node,
    mechanism: Mechanism,
    load: Array,
    offsets: Mapping[str, float],
    factors: Array,
) -> Columns:
    """`load` acts unless the move has its own. Inertia is left out. All poses get the same `factors`."""
    node.allow("duration", "rows", "at", "load")
    rows = node["rows"].integer(1, _MOST_ROWS) if "rows" in node else _ROWS
    times = np.linspace(0.0, positive(node["duration"], "time"), rows + 1)
    instants = [_at_time(node, time) for time in times]
    loads = np.array([read_load(instant) if "load" in node else load for instant in instants])
    poses = _poses(
        mechanism, times, [read_coordinates(instant["at"], mechanism) for instant in instants], node
    )
    twists, converged, reactions, largest = [], [], [], -1.0
    for row in counted("Solving the contacts along the move", range(rows + 1)):
        contact = contact_at(poses[row], loads[row], offsets)
        twists.append(_twists(contact, estimate(poses[row], loads[row], offsets, factors)))
        converged.append(not contact.troubles)
        reactions.append(exact_reactions(contact))
        if contact.scale > largest:
            largest, heaviest = contact.scale, contact.solution
    check(heaviest.remeshed(CHECK_DIVISIONS), STATIC)
    columns = {"t": times} | {f"q.{name}": values for name, values in poses.coordinates.items()}
    for name in twists[0]:
        columns |= {
            f"{name}.{axis}": np.array([row[name][k] for row in twists]) for k, axis in enumerate(TWIST)
        }
    for joint, wrenches in zip(mechanism.joint_index, np.swapaxes(reactions, 0, 1), strict=True):
        columns |= {
            f"reaction.{joint}.{axis}": values for axis, values in zip(WRENCH, wrenches.T, strict=True)
        }
    return columns | {"converged": np.array(converged)}


def peak_loads(move: Columns, joints: Iterable[str]) -> dict[str, dict[str, float]]:
    """Each joint's largest `force` and `moment` along the move, and the `time` of that force."""
    peaks = {}
    for joint in joints:
        wrenches = np.column_stack([move[f"reaction.{joint}.{axis}"] for axis in WRENCH])
        forces, moments = np.linalg.norm(wrenches.reshape(-1, 2, 3), axis=2).T
        peaks[joint] = {
            "force": float(forces.max()),
            "moment": float(moments.max()),
            "time": float(move["t"][forces.argmax()]),
        }
    return peaks


def _at_time(node: Node, time: float) -> Node:
    scope = node.scope.inner()
    scope.define("t", Value.of(time))
    return replace(node, scope=scope)


def _poses(mechanism: Mechanism, times: Array, targets: list[dict[str, float]], node: Node) -> Pose:
    if not targets[0]:
        raise node["at"].error("name a coordinate. For a load that varies at home, give one the value 0")
    values = np.array([list(target.values()) for target in targets])
    with node["at"].blamed():
        return follow(
            mechanism, Move(tuple(targets[0]), lambda _: (values, 0 * values, 0 * values)), times
        ).pose


def _twists(contact: Contact, statistical: Estimate) -> dict[str, Array]:
    twists = {"drives": statistical.drives, "links": statistical.links}
    for name, spread in statistical.spreads.items():
        twists |= {
            f"{name}.mean": spread.mean,
            f"{name}.low": spread.interval[0],
            f"{name}.high": spread.interval[1],
        }
    parts = split(contact)
    exact = np.sum(list(parts.values()), axis=0)
    low, high = exact + contact.leeway()
    warn_if_unconverged(contact)
    twists |= {"exact.clearance": parts["clearance"], "exact": exact, "exact.low": low, "exact.high": high}
    return twists
