from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
import trimesh
from support import case, moved

from sarrus.kinematics import Pose
from sarrus.model import Mesh
from sarrus.report.view.camera import camera_for
from sarrus.report.view.labels import label_places
from sarrus.report.view.parts import parts_of
from sarrus.report.view.raster import rendered


def square(left, right, depths):
    corners = [[left, 10, depths[0]], [right, 10, depths[1]], [right, 90, depths[1]], [left, 90, depths[0]]]
    return Mesh(np.array(corners, dtype=float), np.array([[0, 1, 2], [0, 2, 3]]))


def test_crossing_faces_hide_each_other_from_where_they_cross():
    red, blue = (square(10, 90, (0, 8)), np.array([1, 0, 0])), (square(10, 130, (4, 4)), np.array([0, 0, 1]))
    pixels = rendered([red, blue], [], 100, 100)
    assert (pixels[..., 3] > 0).sum() == 80 * 90
    assert pixels[50, 10:50, 2].all() and pixels[50, 51:90, 0].all() and pixels[50, 90:, 2].all()


def test_labels_never_overlap():
    points = np.random.default_rng(0).uniform(100, 300, (60, 2))
    places = label_places(points, np.full(60, 3.0), np.full((60, 2), [40.0, 20.0]), np.array([400, 400]))
    placed = [place for place in places if place is not None]
    assert 30 < len(placed) < 60
    assert all((np.abs(a - b) >= [40, 20]).any() for a, b in combinations(placed, 2))


@pytest.mark.parametrize("up", [*np.eye(3), *-np.eye(3)])
def test_the_camera_is_upright_and_never_a_mirror(up):
    basis = camera_for(Pose.home(replace(case("stewart"), gravity=-9.81 * up))).basis
    assert np.linalg.det(basis) == pytest.approx(1)
    assert basis[0] @ up == pytest.approx(0) and basis[1] @ up > 0.5


def test_the_drawing_scales_and_moves_with_the_model():
    mechanism, shift = case("wang_2upr_rr_2rpu"), np.array([3.0, -2, 1])
    other = moved(mechanism, shift=shift, scale=1e-3)
    for part, small in zip(*(parts_of(Pose.home(m)[None]) for m in (mechanism, other)), strict=True):
        for extreme in (np.min, np.max):
            expected = extreme(part.mesh.vertices, axis=0)
            assert 1e3 * (extreme(small.mesh.vertices, axis=0) - shift) == pytest.approx(expected, abs=1e-6)


def test_a_fine_mesh_is_coarsened_and_keeps_its_shape():
    mechanism, ball = case("four_bar"), trimesh.creation.icosphere(6, 0.1)
    bodies = [
        replace(b, mesh=Mesh(ball.vertices, ball.faces)) if b.name == "coupler" else b
        for b in mechanism.bodies
    ]
    parts = parts_of(Pose.home(replace(mechanism, bodies=bodies))[None])
    (mesh,) = [part.mesh for part in parts if part.role == "output body"]
    assert len(mesh.vertices) < len(ball.vertices) / 3
    assert trimesh.Trimesh(mesh.vertices, mesh.faces).volume == pytest.approx(ball.volume, rel=0.01)
