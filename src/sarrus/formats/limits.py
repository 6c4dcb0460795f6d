"""How much input is accepted. Each limit is far above real use, and is checked before the work is done."""

from sarrus.errors import InputError

DOCUMENT_BYTES = 4_000_000
DATA_BYTES = 100_000_000  # a mesh or a CSV file
NESTING = 30  # of lists, mappings, and brackets in an expression
ALIASES = 10_000
VALUES = 500_000  # and operators, in one file, with its aliases and limbs written out
EXPRESSION_CHARACTERS = 1_000
LIST_NUMBERS = 10_000  # in one parameter
MAGNITUDE = 1e30  # of a number, so that products of a few stay finite
NAME_CHARACTERS = 200
COPIES = 2_000  # of all limbs together
BODIES = 5_000
JOINTS = 10_000  # springs between points included
BEAM_STEPS = 100


def require_within(count: float, limit: int, what: str) -> None:
    if count > limit:
        raise InputError(f"too many {what}: the limit is {limit:,}")
