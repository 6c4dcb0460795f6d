"""The `sarrus` command."""

import gc
import importlib
import os
import pkgutil
from typing import Annotated

import typer

from sarrus.cli import commands
from sarrus.cli.output import reporting, survive_any_encoding

_SMALLER = "use a model with fewer bodies"
# What a command that may take long is doing, and what would shorten it.
_WAITS = {
    "buckling": ("Finding the buckling factors", f"lower --count, or {_SMALLER}"),
    "import": ("Importing the model", _SMALLER),
    "mjcf": ("Writing the MJCF", _SMALLER),
    "mobility": ("Counting the degrees of freedom", _SMALLER),
    "modes": ("Finding the modes", f"lower --count, fix the mesh with --elements, or {_SMALLER}"),
    "pose": ("Finding the pose", "ask for a pose nearer to home"),
    "response": ("Finding the response", "ask for lower frequencies or fewer --points"),
    "run": ("Starting", ""),
    "show": ("Drawing the model", _SMALLER),
    "statics": ("Solving the statics", f"leave out --nonlinear or --clearance, or {_SMALLER}"),
    "stiffness": ("Finding the stiffness", _SMALLER),
    "urdf": ("Writing the URDF", "use fewer --spans"),
}


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"sarrus {version('sarrus')}")
        raise typer.Exit


def _common_options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """The options that come before a command."""


def build() -> typer.Typer:
    app = typer.Typer(
        help="Forces, stiffness and mobility of overconstrained mechanisms, cross-checked in PyBullet.",
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_common_options)
    for found in pkgutil.iter_modules(commands.__path__):
        module = importlib.import_module(f"{commands.__name__}.{found.name}")
        name = found.name.rstrip("_")
        app.command(name)(reporting(module.command, *_WAITS.get(name, ())))
    return app


def main() -> None:
    # The matrices are small: BLAS threads only get in each other's way, and in that of worker processes.
    for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"):
        os.environ.setdefault(variable, "1")
    survive_any_encoding()
    # Imports make most of a command's objects, and searching those again and again for garbage is slow.
    gc.set_threshold(200_000)
    try:
        build()(prog_name="sarrus")
    finally:
        gc.freeze()
