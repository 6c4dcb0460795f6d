"""Writes docs/validation.md: `make validation`."""

import contextlib
import json
import warnings

import numpy as np
from support import CASES, ROOT, table_errors
from typer.testing import CliRunner

import sarrus
from sarrus.cli.app import build
from sarrus.formats.study_file import read_study
from sarrus.report.wording import share

INTRODUCTION = """# Validation

`make validation` writes this page. It runs every reference case in `tests/cases`, and every bundled study
that has checks.

## Against outside references

An error is the largest difference, as a share of the largest reference value of its kind. Mobility counts
must match exactly.

| Case | What | Error | Allowed | Reference |
| --- | --- | --- | --- | --- |
"""
STUDIES = """
## Simulation against analysis

The [checks](studies.md#checks) of each bundled study: the error, and in brackets the tolerance.

| Study | Verdict | Checks |
| --- | --- | --- |
"""


def relative(found, wanted):
    found, wanted = np.asarray(found, dtype=float), np.asarray(wanted, dtype=float)
    scale = np.abs(wanted).max()
    return np.abs(found - wanted).max() / scale if scale else 0.0


def json_error(found, wanted):
    errors = [0.0]
    for key, value in wanted.items():
        if isinstance(value, int):
            errors.append(0.0 if found[key] == value else np.inf)
        elif key == "frequencies":
            errors.append(np.abs(np.divide(found[key], value) - 1).max())
        elif key == "stiffness":
            scale = np.sqrt(np.outer(np.diag(value), np.diag(value)))
            errors.append(np.abs(np.subtract(found[key], value) / scale).max())
        elif key == "efforts":
            errors.append(relative([found[key][name] for name in value], list(value.values())))
        else:
            named = isinstance(value, dict)
            ours = np.array([found[key][name] for name in value] if named else [found[key]])
            theirs = np.array(list(value.values()) if named else [value])
            errors += [relative(ours[:, half], theirs[:, half]) for half in (slice(3), slice(3, 6))]
    return max(errors)


def case_rows(folder):
    for check in json.loads((folder / "expected.json").read_text()):
        command, file, *options = check["args"]
        source = check["source"]
        if command == "run":
            for side, error in table_errors(sarrus.run(folder / file), check).items():
                yield f"{file.split('.')[0]}, {side}", error, check["tolerance"][side], source
                source = "The same"
        else:
            with contextlib.chdir(folder):
                found = json.loads(CliRunner().invoke(build(), [*check["args"], "--json"]).stdout)
            flags = sorted({option for option in options if option in ("--at", "--offset", "--clearance")})
            yield " ".join([command, *flags]), json_error(found, check["json"]), check["tolerance"], source


def page():
    text = INTRODUCTION
    for folder in sorted(CASES.iterdir()):
        for what, error, allowed, source in case_rows(folder):
            verdict = "" if error <= allowed else " **missed**"
            text += f"| {folder.name} | {what} | {error:.1g}{verdict} | {allowed:g} | {source} |\n"
    text += STUDIES
    for path in sorted((ROOT / "sims").glob("*.yaml")):
        if read_study(path).kind in ("map", "sweep") or not (result := sarrus.run(path)).checks:
            continue
        checks = (
            f"{c.quantity} {share(c.error, c.tolerance)} ({share(c.tolerance, c.tolerance)})"
            for c in result.checks
        )
        text += f"| `{path.stem}` | {'passed' if result.passed else '**missed**'} | {'; '.join(checks)} |\n"
    return text


if __name__ == "__main__":
    warnings.simplefilter("ignore", sarrus.SarrusWarning)
    (ROOT / "docs" / "validation.md").write_text(page(), encoding="utf-8")
