"""A scene as the data that the page's 3D view plays. Points are measured from the mechanism's centre."""

import numpy as np

from sarrus.kinematics import Linkage, Pose
from sarrus.model import Array, Joint, Mechanism
from sarrus.report.packing import BYTES_PER_FLOAT, BYTES_PER_LEVEL, Data, floats, indices, levels
from sarrus.report.view.camera import camera_for
from sarrus.report.view.parts import COLOURS, joint_radius, parts_of, symbol_body
from sarrus.studies.result import ModeShape, Scene

_ROOM = 700_000  # bytes, for all frames
_MOST_FRAMES = 150
_MOST_MODES = 12
_MOST_STATIONS = 13
_ROUNDING = 1e-12  # rad, or shares of the size: all that rigid links deflect


def view_data(mechanism: Mechanism, scene: Scene | None) -> Data:
    linkage = Linkage(mechanism)
    scene = scene or Scene(np.zeros(1), np.zeros((1, linkage.count)))
    peaks = _peak_frames(scene)
    frames = np.union1d(_even_frames(mechanism, scene), peaks)
    poses, index, centre = Pose(linkage, scene.q[frames]), mechanism.body_index, mechanism.centre
    camera = camera_for(poses[len(frames) // 2])
    deflections = {name: (at[frames], twists[frames]) for name, (at, twists) in scene.deflections.items()}
    return {
        "centre": centre.tolist(),
        "size": mechanism.size,
        "camera": {"floor": camera.floor.tolist(), "azimuth": camera.azimuth, "elevation": camera.elevation},
        "colours": COLOURS,
        "parts": [
            [
                part.body,
                part.role,
                levels(part.mesh.vertices - centre),
                indices(part.mesh.faces),
                part.see_through,
            ]
            for part in parts_of(poses)
        ],
        "joints": [_joint(mechanism, joint) for joint in mechanism.joints],
        "springs": [
            {"name": s.name, "bodies": [index[b] for b in s.bodies], "points": (s.points - centre).tolist()}
            for s in mechanism.springs
        ],
        "output": {"body": poses.output_body, "at": (mechanism.output.at - centre).tolist()},
        "bodyCount": len(mechanism.bodies),
        "times": scene.times[frames].tolist(),
        "firstFrame": int(np.searchsorted(frames, peaks[0])),
        "rotations": levels(poses.R),
        "shifts": levels(poses.p),
        "deflection": _field(mechanism, deflections),
        "reactions": None if scene.reactions is None else floats(scene.reactions[frames]),
        "modes": [_mode(mechanism, mode) for mode in scene.modes[:_MOST_MODES]],
    }


def _even_frames(mechanism: Mechanism, scene: Scene) -> Array:
    """As many as fit."""
    stations = sum(min(points.shape[1], _MOST_STATIONS) for points, _ in scene.deflections.values())
    cost = BYTES_PER_LEVEL * (12 * len(mechanism.bodies) + 9 * stations)
    cost += BYTES_PER_FLOAT * 6 * len(mechanism.joints)
    count = int(np.clip(_ROOM / cost, 2, _MOST_FRAMES))
    return np.linspace(0, len(scene.times) - 1, count).round().astype(int)


def _peak_frames(scene: Scene) -> list[int]:
    """Those with the largest force, moment and deflection. The view opens at the first of them."""
    vectors = [] if scene.reactions is None else [scene.reactions[..., :3], scene.reactions[..., 3:]]
    if scene.deflections:
        vectors.append(np.concatenate([twists[..., :3] for _, twists in scene.deflections.values()], axis=1))
    return [int(np.nansum(v**2, axis=-1).max(axis=1).argmax()) for v in vectors] or [0]


def _joint(mechanism: Mechanism, joint: Joint) -> Data:
    return {
        "name": joint.name,
        "type": joint.type,
        "bodies": [mechanism.body_index[name] for name in joint.bodies],
        "symbolBody": symbol_body(mechanism, joint),
        "at": (joint.at - mechanism.centre).tolist(),
        "axes": [axis.round(5).tolist() for axis in joint.axes],
        "radius": joint_radius(mechanism, joint),
    }


def _mode(mechanism: Mechanism, mode: ModeShape) -> Data:
    one_frame = {name: (points[None], twists[None]) for name, (points, twists) in mode.bodies.items()}
    return {"frequency": float(mode.frequency), "field": _field(mechanism, one_frame)}


def _field(mechanism: Mechanism, bodies: dict[str, tuple[Array, Array]]) -> Data | None:
    """Stations (frames, stations, 3) of all the bodies side by side; `spans` gives each body's own."""
    if not bodies:
        return None
    spans, columns, count = {}, [], 0
    for name, (points, twists) in bodies.items():
        kept = np.unique(np.linspace(0, points.shape[1] - 1, _MOST_STATIONS).round().astype(int))
        columns.append(np.concatenate([points[:, kept] - mechanism.centre, twists[:, kept]], axis=-1))
        spans[mechanism.body_index[name]] = [count, count + len(kept)]
        count += len(kept)
    stations = np.concatenate(columns, axis=1)
    points, shifts, turns = np.split(np.nan_to_num(stations, posinf=0.0, neginf=0.0), 3, axis=-1)
    if np.isfinite(stations).all() and np.abs([shifts / mechanism.size, turns]).max() < _ROUNDING:
        return None
    return {
        "spans": spans,
        "count": count,
        "largest": float(np.linalg.norm(shifts, axis=-1).max()),
        "largestTurn": float(np.linalg.norm(turns, axis=-1).max()),
        "undetermined": not np.isfinite(stations).all(),
        "points": levels(points),
        "shifts": levels(shifts),
        "turns": levels(turns),
    }
