"""Idle links that swing during a move."""

from sarrus.analysis.swinging import swinging_bodies, with_swinging
from sarrus.kinematics import Motion, Pose
from sarrus.studies.kinds.track.moves import Plan


def with_idle_motion(wanted: Motion, plan: Plan, controlled: bool) -> tuple[Motion, list[str]]:
    """The wanted motion with that of its idle links, where the analysis can follow them; and a note."""
    mechanism = wanted.pose.mechanism
    names = swinging_bodies(Pose.home(mechanism))
    if not names:
        return wanted, []
    start = f"Nothing holds the idle motion of {', '.join(names)}"
    if controlled or any(
        j.friction and not j.has_effort and set(j.bodies) & set(names) for j in mechanism.joints
    ):
        cause = "a controller" if controlled else "friction"
        return wanted, [f"{start}. With {cause} the analysis leaves it out: prefer the simulated table."]
    return with_swinging(wanted, plan.move, plan.timing.times), [
        f"{start}, so both sides release it at home."
    ]
