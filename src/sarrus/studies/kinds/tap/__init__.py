"""Strike and shake the engine's model, against the natural frequencies and receptances of the analysis."""

from dataclasses import replace

import numpy as np

from sarrus.analysis.dynamics.damping import with_damping
from sarrus.analysis.dynamics.modes import modes
from sarrus.analysis.dynamics.response import frequency_response
from sarrus.compare.comparison import named
from sarrus.compare.refinement import Criterion, Differences, Refined
from sarrus.compare.verdict import judge
from sarrus.formats.document import Node
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.position import pose_at
from sarrus.model import Array
from sarrus.progress import report
from sarrus.simulation.urdf import MOST_SPANS
from sarrus.studies.checking import as_check
from sarrus.studies.checking.keys import read_tolerances
from sarrus.studies.inputs.settings import positive, read_coordinates
from sarrus.studies.kinds.tap import ringing, shaking
from sarrus.studies.kinds.tap.bands import read_bands
from sarrus.studies.kinds.tap.figures import receptance_table, ringing_figures
from sarrus.studies.kinds.tap.specimen import redrawn, unloaded
from sarrus.studies.result import Check, ModeShape, Scene, StudyResult
from sarrus.studies.run import Study

KEYS = ("links", "at", "modes", "shake", "spans", "step", "duration", "tolerances")
_DEFAULT_MODES, _MOST_MODES = 3, 20
_TOLERANCE = 0.01
_FLOOR = 0.002  # the analysis's mesh and the engine's step may leave this much, with any number of spans
_NOTE = (
    "Both sides leave out gravity, preloads, friction and end stops, as `sarrus modes` does. "
    "The analysis only sets the step and the duration: the engine's frequencies are identified from its "
    "joint speeds after random taps on every link."
)


def run(study: Study) -> StudyResult:
    settings, mechanism = study.settings, study.mechanism
    tolerances = read_tolerances(settings, (ringing.CHECK, shaking.CHECK))
    criteria = {
        check: Criterion(
            tolerances.get(check, _TOLERANCE), "required", min(tolerances.get(check, 1.0), _TOLERANCE)
        )
        for check in (ringing.CHECK, shaking.CHECK)
    }
    count = settings["modes"].integer(1, _MOST_MODES) if "modes" in settings else _DEFAULT_MODES
    shakes = (
        [positive(node, "frequency") for node in _listed(settings["shake"])] if "shake" in settings else []
    )
    mechanism = with_damping(mechanism) if shakes else mechanism
    pose = pose_at(mechanism, read_coordinates(settings["at"], mechanism) if "at" in settings else None)
    result = _tapped(study, unloaded(pose, damped=False), count, criteria)
    return _shaken(result, unloaded(pose, damped=True), shakes, criteria) if shakes else result


def _tapped(study: Study, pose: Pose, count: int, criteria: dict[str, Criterion]) -> StudyResult:
    report("Finding the modes")
    settings, found = study.settings, modes(pose, count)
    wanted, spans = found.frequencies, _read_spans(settings)
    taps = ringing.Taps(redrawn(pose), read_bands(settings, wanted), study.gui)
    engine = taps.refined(spans, "spans" in settings and not settings["spans"].is_list, criteria)
    analysis = Refined(wanted, {}, {"mesh": ringing.by_mode(found.error_bounds)})
    findings = judge(ringing.differences(wanted, engine.answer), named(analysis, engine), criteria)
    rung = dict(sorted(taps.rung.items()))
    response = {f"output.{axis}": column for axis, column in zip("xyz", taps.output.T, strict=True)}
    frequencies = {"mode": np.arange(1, len(wanted) + 1), "analytic": wanted}
    shapes = tuple(ModeShape(float(f), shape) for f, shape in zip(wanted, found.shapes, strict=True))
    used = int(engine.values.get("spans", 1))
    return StudyResult(
        study.name,
        study.kind,
        pose.mechanism,
        checks=(*map(as_check, findings), *_gain(rung, wanted, used)),
        tables={
            "frequencies": frequencies | {f"simulated.{spans}": values for spans, values in rung.items()},
            "response": {"t": taps.times} | response,
        },
        summary={"analytic": wanted, "simulated": engine.answer, "spans": used},
        notes=(_NOTE,),
        exhibits=ringing_figures(rung, wanted, taps.times, taps.output),
        scene=Scene(np.zeros(1), pose.q[None], modes=shapes),
    )


def _shaken(
    result: StudyResult,
    pose: Pose,
    frequencies: list[float],
    criteria: dict[str, Criterion],
) -> StudyResult:
    """The result with the direct receptances of both sides."""
    wanted = np.diagonal(frequency_response(pose, frequencies).receptances, axis1=1, axis2=2)[:, :3]
    mechanism, found, errors = redrawn(pose), Differences(), dict[str, Differences]()
    measured = np.zeros_like(wanted)
    for k, frequency in enumerate(frequencies):
        engine = shaking.shaken(mechanism, frequency, shaking.gentle_force(mechanism, wanted[k]), criteria)
        measured[k] = engine.answer
        found |= shaking.differences(frequency, wanted[k], engine.answer)
        errors = {name: errors.get(name, {}) | own for name, own in engine.errors.items()}
    findings = judge(found, named(Refined(wanted, {}), Refined(measured, {}, errors)), criteria)
    table = {"frequency": np.array(frequencies)}
    for side, values in (("analytic", wanted), ("simulated", measured)):
        for k, axis in enumerate(("xx", "yy", "zz")):
            table |= {f"{side}.{axis}": np.abs(values[:, k]), f"{side}.{axis}.phase": np.angle(values[:, k])}
    return replace(
        result,
        checks=(*result.checks, *map(as_check, findings)),
        tables=result.tables | {"receptances": table},
        summary=result.summary | {"magnitudes": np.abs(wanted), "simulated_magnitudes": np.abs(measured)},
        exhibits=(receptance_table(pose.mechanism, frequencies, wanted, measured), *result.exhibits),
    )


def _listed(node: Node) -> list[Node]:
    return node.elements() if node.is_list else [node]


def _read_spans(settings: Node) -> list[int]:
    if "spans" not in settings:
        return [1, 2, 4]
    spans = sorted({item.integer(1, MOST_SPANS) for item in _listed(settings["spans"])})
    if not spans:
        raise settings["spans"].error("give at least one number of spans, such as [1, 2, 4]")
    return spans


def _gain(rung: dict[int, Array], wanted: Array, most: int) -> list[Check]:
    """More spans must not take the engine further from the analysis."""
    fewest = min(rung)
    before, after = (float(np.abs(rung[spans] / wanted - 1).max()) for spans in (fewest, most))
    allowed = max(min(before, 1.0), _FLOOR)
    return (
        [Check("gain from more spans", after, allowed, f"{most} against {fewest}")] if most > fewest else []
    )
