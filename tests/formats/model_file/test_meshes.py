import numpy as np
import pytest
import trimesh

from sarrus.errors import InputError, SarrusWarning
from sarrus.formats.model_file import read_model, write_model

MODEL = """\
units: mm
limbs:
  side:
    mirror: {normal: ex}
    bodies: {block: BODY}
    joints: {j: {type: S, bodies: [ground, block], at: [100, 0, 0]}}
output: {body: block1, at: origin}
"""
MASS = 7850 * 0.01 * 0.02 * 0.04


@pytest.fixture
def read_body(read, saved):
    box = trimesh.creation.box([10, 20, 40])
    for file_type in ("stl", "obj", "ply", "off"):
        saved(box.export(file_type=file_type), f"parts/box.{file_type}")
    saved(trimesh.Trimesh(box.vertices / 1000, box.faces).export(file_type="glb"), "parts/box.glb")
    saved(trimesh.Trimesh(box.vertices, box.faces[1:]).export(file_type="stl"), "open.stl")
    saved(trimesh.Trimesh(box.vertices, box.faces[:, ::-1]).export(file_type="stl"), "inverted.stl")
    saved("no mesh", "junk.stl")
    return lambda body: read(MODEL.replace("BODY", body))


@pytest.mark.parametrize(
    "body",
    [
        "{mesh: parts/box.stl, material: steel}",
        r"{mesh: parts\box.obj, density: 7.85 g/cm^3}",
        "{mesh: parts/box.glb, density: 7850}",
        f"{{mesh: parts/box.ply, mass: {MASS}}}",
        "{mesh: {file: parts/box.off, unit: cm, scale: 0.1}, density: 7850}",
        "{mesh: inverted.stl, density: 7850}",
    ],
)
def test_a_box_has_its_closed_form_mass_properties(read_body, body):
    solid = read_body(body).body("block1").mass_properties
    assert solid.mass == pytest.approx(MASS)
    assert np.diag(solid.inertia) == pytest.approx(MASS / 12 * np.array([20e-4, 17e-4, 5e-4]))


def test_a_placed_mesh_is_mirrored_with_its_faces_outward(read_body):
    body = "{mesh: {file: parts/box.stl, at: [50, 0, 7], rpy: [90 deg, 0, 0]}, material: steel}"
    image = read_body(body).body("block2")
    assert image.com == pytest.approx([-0.05, 0, 0.007])
    assert np.diag(image.inertia) == pytest.approx(MASS / 12 * np.array([20e-4, 5e-4, 17e-4]))
    assert trimesh.Trimesh(image.mesh.vertices, image.mesh.faces).volume == pytest.approx(8e-6)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("{mesh: open.stl, mass: 1}", "open.stl is not watertight"),
        ("{mesh: junk.stl}", "junk.stl holds no triangles"),
        ("{mesh: opem.stl}", "Did you mean 'open.stl'"),
        ("{mesh: model.yaml}", "ends in one of"),
        ("{mesh: parts/box.stl, mass: 1, density: 1}", "cannot both"),
    ],
)
def test_faults(read_body, body, message):
    with pytest.raises(InputError, match=f"line 5.*{message}"):
        read_body(body)


def test_a_mesh_in_the_wrong_unit_is_warned_of(read_body):
    with pytest.warns(SarrusWarning, match="40 m across"):
        read_body("{mesh: {file: parts/box.stl, unit: m}}")


def test_an_open_mesh_serves_as_a_shape_and_is_carried_by_a_written_model(read_body, tmp_path):
    mechanism = read_body("{mesh: open.stl, mass: 2, com: origin, inertia: [0, 0, 0]}")
    write_model(mechanism, tmp_path / "out" / "a copy.yaml")
    before, after = (m.body("block2") for m in (mechanism, read_model(tmp_path / "out" / "a copy.yaml")))
    assert after.mesh.vertices[after.mesh.faces] == pytest.approx(before.mesh.vertices[before.mesh.faces])
    assert after.mass == 2
