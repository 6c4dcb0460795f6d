"""A mechanism's URDF, with the model that it came from inside it."""

from dataclasses import replace

from sarrus.errors import InputError
from sarrus.formats.model_file import model_text
from sarrus.formats.output import safe_file_name
from sarrus.formats.urdf.writer import urdf_files
from sarrus.model import Mechanism
from sarrus.simulation.lumping import lump

MOST_SPANS = 32


def urdf_of(
    mechanism: Mechanism, flexible: bool = True, spans: int = 1, gaps: bool = False
) -> dict[str, str]:
    """Relative path to text, the URDF first."""
    if not 1 <= spans <= MOST_SPANS:
        raise InputError(f"a beam takes 1 to {MOST_SPANS} spans, not {spans}")
    robot = replace(
        lump(mechanism, spans, visuals=True, flexible=flexible, gaps=gaps), model=model_text(mechanism)
    )
    return urdf_files(robot, safe_file_name(mechanism.name) + "_rigid" * (not flexible) + "_clearance" * gaps)
