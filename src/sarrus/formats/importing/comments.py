"""The comment that opens an imported model's file."""

import textwrap

from sarrus.formats.importing import Imported


def opening_comment(imported: Imported, file_name: str) -> list[str]:
    """Lines that say where the model came from, and everything in which it differs from that file."""
    home = ", ".join(f"{name} = {value:.12g}" for name, value in imported.home.items())
    sections = {
        "The file's own joint coordinates at home (rad or m; the others are 0)": [home] if home else [],
        "Changed": imported.changed,
        "Not carried over": imported.left_out,
    }
    lines = [f"{imported.mechanism.name}, imported from {file_name} ({imported.format})."]
    for title, entries in sections.items():
        lines += [f"{title}:"] if entries else []
        for entry in entries:
            lines += textwrap.wrap(
                entry,
                108,
                initial_indent="- ",
                subsequent_indent="  ",
                break_long_words=False,
                break_on_hyphens=False,
            )
    return lines
