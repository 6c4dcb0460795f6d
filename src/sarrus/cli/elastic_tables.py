"""What the statics, stiffness and modes commands print alike."""

from collections.abc import Mapping, Sequence
from typing import Any

from sarrus.cli.output import print_text
from sarrus.cli.tables import print_table

TWIST = ("x (m)", "y (m)", "z (m)", "rx (rad)", "ry (rad)", "rz (rad)")
WRENCH = ("fx (N)", "fy (N)", "fz (N)", "mx (N m)", "my (N m)", "mz (N m)")
_MOST_PARTS = 12
_ROUNDING = 1e-10


def tidy(values: Any, scale: Any = None) -> Any:
    """With zero in place of what is only rounding beside the largest value, or beside `scale`."""
    import numpy as np

    values = np.asarray(values, dtype=float)
    scale = np.abs(np.nan_to_num(values)).max(initial=0.0) if scale is None else scale
    return np.where(np.abs(values) < _ROUNDING * scale, 0.0, values)


def print_stiffness(matrix: Any) -> None:
    if matrix is None:
        print_text("Some direction is rigid, so there is no 6x6 stiffness matrix.\n")
        return
    roots = matrix.diagonal() ** 0.5
    rows = zip(WRENCH, tidy(matrix, roots[:, None] * roots), strict=True)
    print_table(
        "Stiffness at the output point", ("", *(f"per {n}" for n in TWIST)), ((n, *r) for n, r in rows)
    )


def print_shares(
    title: str, cases: Sequence[str], links: Mapping[str, Any], joints: Mapping[str, Any]
) -> None:
    """The parts that hold most strain energy. Values are shares of it, one for each case."""
    parts: list[tuple[Any, ...]] = [(name, "link", *shares) for name, shares in links.items()]
    parts += [(name, "joint", *shares) for name, shares in joints.items()]
    parts.sort(key=lambda part: -round(max(part[2:]), 9))
    rows = [(*part[:2], *(round(100 * share, 1) for share in part[2:])) for part in parts[:_MOST_PARTS]]
    if len(parts) > _MOST_PARTS:
        title += f", largest {_MOST_PARTS} of {len(parts)}"
    if rows:
        print_table(title, ("part", "kind", *(f"{case} (%)" for case in cases)), rows)
