"""Which of a study's settings would shorten it, for a user who is told that it will take minutes."""

from sarrus.formats.document import Node
from sarrus.model import Mechanism

_IF_GIVEN = {
    "step": "lengthen `step`",
    "controller": "lengthen the controller's `period`",
    "spans": "use fewer `spans`",
    "rows": "ask for fewer `rows`",
    "grid": "use fewer points in `grid`",
    "samples": "draw fewer `samples`",
    "path": "use fewer `rows` in `path`",
    "shake": "`shake` at fewer frequencies",
    "workers": "allow more `workers`",
}
_ON_A_CLUSTER = "run it on a cluster with --scheduler"
_BY_KIND = {
    "track": ["shorten `duration`"],
    "deploy": ["shorten `duration`"],
    "tap": ["ask for fewer `modes`"],
    "sharing": ["`vary` fewer limbs"],
    "map": ["ask for fewer `quantities`", _ON_A_CLUSTER],
    "sweep": [_ON_A_CLUSTER],
}


def shortening(kind: str, settings: Node, mechanism: Mechanism) -> str:
    ways = [way for key, way in _IF_GIVEN.items() if key in settings] + _BY_KIND.get(kind, [])
    if kind in ("track", "deploy", "load") and any(body.beam for body in mechanism.bodies):
        ways.append("set `links: rigid`")
    *others, last = ways or ["use a model with fewer bodies"]
    return f"{', '.join(others)}, or {last}" if others else last
