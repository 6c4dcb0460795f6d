"""Drawing a model."""

from pathlib import Path

from sarrus.errors import InputError
from sarrus.formats.output import safe_file_name, write_file
from sarrus.kinematics import pose_at
from sarrus.studies.inputs import ModelSource, as_typed, prepared
from sarrus.studies.placing import Values, coordinate_values


def show(
    model: ModelSource,
    out: str | Path | None = None,
    *,
    at: Values | None = None,
    parameters: Values | None = None,
) -> Path:
    """Draw a model with its joint names and axes, at home or at the coordinates `at`, and return the file.

    The ending of `out` chooses HTML, PNG or SVG. The default is the model's name with `.html`.
    """
    # At home, show what was typed: a model that the analysis would refuse needs drawing most.
    mechanism = prepared(model, parameters) if at else as_typed(model, parameters)
    path = Path(f"{safe_file_name(mechanism.name)}.html" if out is None else out)
    ending = path.suffix.lower().removeprefix(".")
    if ending not in ("html", "htm", "png", "svg"):
        raise InputError(
            f"cannot tell what kind of drawing '{path}' is: end its name with .html, .png or .svg"
        )
    coordinates = coordinate_values(mechanism, at)
    pose = pose_at(mechanism, coordinates)
    if ending in ("png", "svg"):
        from sarrus.report.view.picture import model_image

        write_file(path, model_image(pose, ending))
    else:
        from sarrus.report.page import model_html

        write_file(path, model_html(pose, coordinates))
    return path
