"""Read a study, and hand it to the module of its kind."""

import importlib
import pkgutil
from dataclasses import dataclass, replace
from pathlib import Path
from types import ModuleType

from threadpoolctl import threadpool_limits

from sarrus.errors import InputError, suggestion, warn
from sarrus.formats.document import Node
from sarrus.formats.document.node import LocatedError
from sarrus.formats.study_file import COMMON_KEYS, StudyFile
from sarrus.model import Mechanism
from sarrus.progress import expecting, report
from sarrus.studies import kinds
from sarrus.studies.advice import shortening
from sarrus.studies.heap import keep_heap
from sarrus.studies.inputs import prepared
from sarrus.studies.result import StudyResult
from sarrus.studies.summary.requirements import Limit, judged, read_limits


@dataclass(frozen=True, eq=False)
class Study:
    """`mechanism` is ready to compute with: its links are already rigid unless `flexible`."""

    name: str
    kind: str
    mechanism: Mechanism
    flexible: bool
    settings: Node
    file: StudyFile
    gui: bool = False
    scheduler: str | None = None
    out: Path | None = None  # where the results will go


class LimitError(LocatedError):
    """A limit under `require` that cannot be judged. That shows only once the study has its `result`."""

    result: StudyResult


def kind_names() -> list[str]:
    return [found.name for found in pkgutil.iter_modules(kinds.__path__)]


def kind_module(file: StudyFile) -> ModuleType:
    if file.kind not in kind_names():
        hint = suggestion(file.kind, kind_names())
        raise file.settings["kind"].error(f"there is no kind of study '{file.kind}'. {hint}")
    return importlib.import_module(f"{kinds.__name__}.{file.kind}")


def run_study(
    file: StudyFile,
    gui: bool = False,
    scheduler: str | None = None,
    out: Path | None = None,
) -> StudyResult:
    module, settings = kind_module(file), file.settings
    settings.allow(*COMMON_KEYS, *module.KEYS)
    if scheduler and file.kind not in ("map", "sweep"):
        warn(f"a `{file.kind}` study runs on this machine: only maps and sweeps use the scheduler")
    flexible = "links" not in settings or settings["links"].choice(("flexible", "rigid")) == "flexible"
    mechanism = prepared(file.mechanism)
    mechanism = mechanism if flexible else mechanism.with_rigid_links()
    # A study of other studies leaves it to them.
    ignores_gaps = mechanism.has_gaps and file.base is None and "clearance" not in (file.kind, *module.KEYS)
    mechanism = mechanism.without_gaps() if ignores_gaps else mechanism
    limits = read_limits(settings)
    report("Preparing the study")
    keep_heap()
    with expecting(advice=shortening(file.kind, settings, mechanism)), threadpool_limits(1):
        result = module.run(
            Study(file.name, file.kind, mechanism, flexible, settings, file, gui, scheduler, out)
        )
    if ignores_gaps:
        note = "The joints are ideal here. Their clearance counts in `load` and `clearance` studies."
        result = replace(result, notes=(*result.notes, note))
    overrides = " ".join(f"--set '{name}={value}'" for name, value in file.overrides.items())
    inputs = file.inputs | ({"options": overrides} if overrides else {}) | result.inputs
    result = replace(result, inputs=inputs)
    return _with_limits(result, limits) if limits and file.base is None else result


def _with_limits(result: StudyResult, limits: list[Limit]) -> StudyResult:
    try:
        return replace(result, requirements=(*result.requirements, *judged(limits, result)))
    except InputError as cause:
        error = LimitError(str(cause))
        error.result = result
        raise error from None
