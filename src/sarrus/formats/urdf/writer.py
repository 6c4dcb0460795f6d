"""A robot as a URDF file and its meshes.

The links and joints are written as text, since every run of the engine writes hundreds of them.
"""

from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, tostring

import numpy as np
from numpy.typing import ArrayLike

from sarrus.formats.checksums import checksums
from sarrus.formats.urdf.extras import extra_element, numbers_text
from sarrus.formats.urdf.robot import NAMESPACE, Lead, Link, Misfit, Primitive, Robot
from sarrus.kinematics.spatial import rotation_matrix, rpy_angles
from sarrus.model import Array, Mesh

# URDF insists on limits that the model may not have.
UNLIMITED = 1e9

_COLOURS = {"ground": "0.55 0.57 0.6 1", "body": "0.9 0.6 0.2 1", "beam": "0.25 0.5 0.8 1"}
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;", "\n": "&#10;", "\t": "&#09;"}
)
_INERTIAL = """\
    <inertial>
      <origin xyz="%.15g %.15g %.15g" rpy="%.15g %.15g %.15g" />
      <mass value="%.15g" />
      <inertia ixx="%.15g" iyy="%.15g" izz="%.15g" ixy="0" ixz="0" iyz="0" />
    </inertial>
"""
_ORIGIN = '<origin xyz="%.15g %.15g %.15g" rpy="%.15g %.15g %.15g" />\n'
_AXIS = '    <axis xyz="%.15g %.15g %.15g" />\n'
_LIMIT = f'    <limit lower="%.15g" upper="%.15g" effort="{UNLIMITED:.15g}" velocity="{UNLIMITED:.15g}" />\n'


def urdf_files(robot: Robot, stem: str) -> dict[str, str]:
    """Relative path to text: `stem.urdf` first, then the meshes that it names."""
    shapes = _Shapes(stem)
    tree, own = "".join(_links_and_joints(robot, shapes)), list(map(extra_element, robot.extras))
    if robot.model:
        from defusedxml.ElementTree import fromstring

        parts = fromstring(f"<robot>{tree}</robot>")
        parts.extend(own)
        own.append(Element("sarrus:model", checksums=" ".join(checksums(parts))))
        own[-1].text = f"\n{robot.model}"
    extras = "".join(f"  {tostring(element, encoding='unicode')}\n" for element in own)
    root = f'<robot name="{robot.name.translate(_ESCAPES)}" xmlns:sarrus="{NAMESPACE}">'
    text = f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n{tree}{extras}</robot>\n'
    return {f"{stem}.urdf": text, **shapes.meshes}


def write_scratch(robot: Robot, folder: Path, stem: str) -> Path:
    """Write into a temporary folder, and return the URDF's path."""
    for name, text in urdf_files(robot, stem).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder / f"{stem}.urdf"


class _Shapes:
    """Writes links' shapes, and collects the `meshes` that they name."""

    def __init__(self, stem: str) -> None:
        self._stem = stem
        self.meshes: dict[str, str] = {}

    def text(
        self,
        visual: Primitive | Mesh | None,
        collision: tuple[Primitive | Mesh, ...],
        origin: Array,
        colour: str,
    ) -> str:
        text = ""
        if visual is not None:
            rgba = f'        <color rgba="{_COLOURS[colour]}" />\n'
            material = f'      <material name="{colour}">\n{rgba}      </material>\n'
            text = f"    <visual>\n{self._shape(visual, origin)}{material}    </visual>\n"
        for shape in collision:
            text += f"    <collision>\n{self._shape(shape, origin)}    </collision>\n"
        return text

    def _shape(self, shape: Primitive | Mesh, origin: Array) -> str:
        if isinstance(shape, Primitive):
            sizes = " ".join(f'{name}="{size}"' for name, size in _primitive_size(shape).items())
            geometry = f"{shape.shape} {sizes}"
            place = "      " + _ORIGIN % _rows([shape.centre - origin], [rpy_angles(shape.frame)])[0]
        else:
            path = f"meshes/{self._stem}/{len(self.meshes)}.obj"
            self.meshes[path] = _obj_text(shape, origin)
            geometry, place = f'mesh filename="{path.translate(_ESCAPES)}"', ""
        return f"      <geometry>\n        <{geometry} />\n      </geometry>\n{place}"


def _links_and_joints(robot: Robot, shapes: _Shapes) -> Iterator[str]:
    links, number = robot.links, {link.name: i for i, link in enumerate(robot.links)}
    origins = np.array([*(link.origin for link in links), np.zeros(3)])
    shifts = origins[:-1] - origins[[number.get(link.parent, -1) for link in links]]
    turns, joints = np.zeros_like(shifts), {link.joint: i for i, link in enumerate(links)}
    for misfit in robot.all(Misfit):
        if (i := joints.get(misfit.joint)) is not None:
            shifts[i] += misfit.shift
            turns[i] = rpy_angles(rotation_matrix(np.array(misfit.turn)))
    leads = {lead.slide: lead for lead in robot.all(Lead)}
    looks = shapes.text(robot.root_visual, robot.root_collision, origins[-1], "ground")
    yield f'  <link name="{robot.root.translate(_ESCAPES)}">\n{_INERTIAL % ((0,) * 10)}{looks}  </link>\n'
    for link, inertial, origin, axis in zip(
        links, _inertials(links), _rows(shifts, turns), _rows([link.axis for link in links]), strict=True
    ):
        colour = "beam" if isinstance(link.visual, Primitive) else "body"
        name = link.name.translate(_ESCAPES)
        looks = shapes.text(link.visual, link.collision, link.origin, colour)
        yield (
            f'  <link name="{name}">\n{_INERTIAL % inertial}{looks}  </link>\n'
            f'  <joint name="{link.joint.translate(_ESCAPES)}" type="{link.type}">\n'
            f'    <parent link="{link.parent.translate(_ESCAPES)}" />\n'
            f'    <child link="{name}" />\n    {_ORIGIN % origin}'
        )
        if link.type != "fixed":
            yield _AXIS % axis
        if link.type in ("revolute", "prismatic"):
            limits = link.limits or (-UNLIMITED, UNLIMITED)
            yield _LIMIT % tuple(min(max(limit, -UNLIMITED), UNLIMITED) + 0.0 for limit in limits)
        if lead := leads.get(link.joint):
            pitch = numbers_text([lead.pitch])
            yield f'    <mimic joint="{lead.turn.translate(_ESCAPES)}" multiplier="{pitch}" offset="0" />\n'
        yield "  </joint>\n"


def _inertials(links: tuple[Link, ...]) -> list[tuple[float, ...]]:
    """In principal axes, which PyBullet would otherwise find to six figures only."""
    principal, frames = np.linalg.eigh(np.array([link.solid.inertia for link in links]))
    frames[..., 0] *= np.linalg.det(frames)[:, None]
    coms = np.array([link.solid.com for link in links]) - [link.origin for link in links]
    return _rows(coms, rpy_angles(frames), [[link.solid.mass] for link in links], principal)


def _rows(*columns: ArrayLike) -> list[tuple[float, ...]]:
    """Side by side, and without negative zeros."""
    return list(map(tuple, (np.concatenate(columns, axis=1) + 0.0).tolist()))


def _primitive_size(visual: Primitive) -> dict[str, str]:
    if visual.shape == "box":
        return {"size": numbers_text(visual.size)}
    return {name: numbers_text([size]) for name, size in zip(("radius", "length"), visual.size, strict=False)}


def _obj_text(mesh: Mesh, origin: Array) -> str:
    from trimesh import Trimesh
    from trimesh.exchange.obj import export_obj

    shape = Trimesh(mesh.vertices - origin, mesh.faces, process=False)
    return export_obj(shape, include_normals=False, include_color=False, digits=6, header=None)
