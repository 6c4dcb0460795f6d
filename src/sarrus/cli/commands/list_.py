"""sarrus list"""

from sarrus.cli.options import Json
from sarrus.cli.output import print_json, print_table


def command(as_json: Json = False) -> None:
    """List the bundled models and studies, which any command takes by name."""
    from sarrus.formats.starters import catalogue

    models, studies = catalogue("model"), catalogue("study")
    if as_json:
        print_json({"models": models, "studies": studies})
        return
    print_table(
        "Models: sarrus show NAME, or sarrus new MINE --from NAME", ("name", "what it is"), models.items()
    )
    print_table("Studies: sarrus run NAME --out DIR", ("name", "what it is"), studies.items())
