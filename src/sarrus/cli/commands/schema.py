"""sarrus schema"""

from pathlib import Path
from typing import Annotated

import typer


def command(
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write it here instead of printing it.")
    ] = None,
) -> None:
    """Give the JSON Schema of models and studies, for an editor."""
    from importlib import import_module

    from sarrus.formats.output import write_file
    from sarrus.formats.schema import schema_text
    from sarrus.studies import kinds
    from sarrus.studies.run import kind_names

    text = schema_text({name: import_module(f"{kinds.__name__}.{name}").KEYS for name in kind_names()})
    if out is None:
        print(text, end="")
    else:
        write_file(out, text)
        print(f"Wrote {out}. To use it, put this line in a file:\n# yaml-language-server: $schema={out}")
