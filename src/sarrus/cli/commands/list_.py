"""sarrus list"""

from sarrus.cli.options import Json
from sarrus.cli.output import print_json
from sarrus.cli.tables import print_table

_GROUPS = {
    "models": ("model", "sarrus show NAME, or sarrus new MINE --from NAME"),
    "studies": ("study", "sarrus run NAME --out DIR"),
    "topologies": ("topology", "sarrus mobility NAME"),
}


def command(as_json: Json = False) -> None:
    """List the bundled models, studies and topologies."""
    from sarrus.formats.starters import catalogue

    if as_json:
        print_json({key: catalogue(what) for key, (what, _) in _GROUPS.items()})
        return
    for key, (what, use) in _GROUPS.items():
        print_table(f"{key.capitalize()}: {use}", ("name", "what it is"), catalogue(what).items())
