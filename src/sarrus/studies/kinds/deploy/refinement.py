"""Choose the engine's step, and tell the effect of flexibility from an error."""

import math
from dataclasses import replace

from sarrus.analysis.deployment import Deployment
from sarrus.analysis.deployment.loads import has_flexible_links
from sarrus.kinematics import Linkage
from sarrus.studies.crosscheck import stiffened
from sarrus.studies.explanation import STIFFER
from sarrus.studies.kinds.deploy.agreement import Agreement, Compared
from sarrus.studies.kinds.deploy.release import Release
from sarrus.studies.result import Check
from sarrus.studies.settings import Timing

_CURVES = ("efforts", "reactions", "deflection", "motion")
_AIM = 0.3  # of the tolerances on rigid links' curves, when the step is ours to choose
_MORE_SPANS = 3
_MOST_JOINT_STEPS = 600_000  # steps times joints: no finer step is tried beyond this


def cross_checked(agreement: Agreement, release: Release, timing: Timing) -> Compared:
    """The analysis moves rigid links. If flexible ones miss it, or ring too slowly for their forces to
    be compared, much stiffer ones must agree with it."""
    found = _refined(agreement, release, timing)
    missed = [c for c in found.checks if not c.passed and c.quantity in (*_CURVES, "arrival")]
    made = {check.quantity for check in found.checks}
    if not has_flexible_links(release.mechanism) or (not missed and "reactions" in made):
        return found
    solved = stiffer(agreement.solved)
    stiff_release = replace(release, mechanism=solved.linkage.mechanism, gui=False)
    # Like is compared with like, unless the means were too long to compare anything.
    window = agreement.rows_in_a_mean if "reactions" in made else None
    stiff = _refined(replace(agreement, solved=solved, window=window), stiff_release, timing)
    if missed and not all(check.passed for check in stiff.checks):
        return found
    kept = [check for check in found.checks if check not in missed]
    wanted = {check.quantity for check in stiff.checks} - {check.quantity for check in kept}
    added = [
        replace(c, where=f"{c.where}, {STIFFER:g} times stiffer")
        for c in stiff.checks
        if c.quantity in wanted
    ]
    notes = list(stiff.notes)
    if added:
        names = ", ".join(check.quantity for check in added)
        notes.insert(0, f"These checks are of a second run, with links {STIFFER:g} times stiffer: {names}.")
    if missed:
        worst = max(missed, key=lambda check: check.error)
        added.append(Check("flexibility", worst.error, agreement.tolerances["flexibility"], worst.where))
        notes.insert(
            0,
            f"The links' flexibility changes the {worst.quantity} by {100 * worst.error:.2g} %, which the "
            "analysis leaves out: prefer the simulated table.",
        )
    return replace(found, checks=(*kept, *added), notes=tuple(notes))


def _refined(agreement: Agreement, release: Release, timing: Timing) -> Compared:
    """As the study says; or else with finer steps, then more spans, while they are needed and pay."""
    aim = 1.0 if has_flexible_links(release.mechanism) else _AIM

    def excess(found: Compared) -> float:
        return max(c.error / c.tolerance / (aim if c.quantity in _CURVES else 1.0) for c in found.checks)

    def attempt(step: float, spans: int) -> Compared:
        return agreement.compared(*replace(release, spans=spans).run(timing.with_step(step)), step, spans)

    best = attempt(timing.step, release.spans or 1)
    while not timing.step_is_given and excess(best) > 1:
        room = _MOST_JOINT_STEPS / len(release.mechanism.joints) * best.step / timing.duration
        finer = min(math.ceil(1.5 * math.sqrt(min(excess(best), 100))), math.floor(room))
        if finer < 2:
            break
        best, last = attempt(best.step / finer, best.spans), best
        if excess(best) > 0.8 * excess(last):
            best = min(best, last, key=excess)
            break
    # One span is exact under its weight, but not under the inertia of a beam that turns.
    sags = any(check.quantity == "deflection" and not check.passed for check in best.checks)
    if sags and release.spans is None and any(body.beam for body in release.mechanism.bodies):
        best = min(best, attempt(best.step, _MORE_SPANS), key=excess)
    return best


def stiffer(solved: Deployment) -> Deployment:
    """The same rigid motion on a stiffer structure. Actuators that take part in that motion stay."""
    stiff, moving = (
        stiffened(solved.linkage.mechanism, STIFFER),
        solved.trajectory.equations.linkage.mechanism,
    )
    joints = (
        replace(joint, actuator=own.actuator) if own.actuator and own.actuator.stiffness else joint
        for joint, own in zip(stiff.joints, moving.joints, strict=True)
    )
    return Deployment(Linkage(replace(stiff, joints=tuple(joints))), solved.trajectory)
