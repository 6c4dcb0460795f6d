"""Springs on joint coordinates: the structure's (spans, seats, elastic drives) and the model's own."""

from typing import NamedTuple

import numpy as np

from sarrus.formats.urdf.robot import JointSpring, Robot, Seat, Slide, Span
from sarrus.model import Array
from sarrus.simulation.lumping.beams import GAUSS_OFFSET
from sarrus.simulation.solver.compiled import kernel
from sarrus.simulation.solver.layout import Index

# A span that has slid wholly into its cylinder keeps this share of its length, to stay invertible.
_STUB = 1e-5


class Springs(NamedTuple):
    stiffness: Array  # per joint, of the structure
    mate: Array  # the joint's partner at its span's other hinge, or itself
    coupling: Array  # the stiffness between the two
    own: Array  # per joint: stiffness, preload and damping of a spring of the model
    span_joints: Array  # per span: its six joints, then those that slide its run's two ends (or -1)
    spans: Array  # per span: its stations, flexibility, its run's two ends and their rates


def build_springs(robot: Robot, index: Index) -> Springs:
    count, spans = len(robot.links), robot.all(Span)
    stiffness, mate, own = np.zeros(count), np.arange(count), np.zeros((count, 3))
    for seat in robot.all(Seat):
        stiffness[index.joint[seat.joint]] = seat.stiffness
    for spring in robot.all(JointSpring):
        own[index.joint[spring.joint]] = spring.stiffness, spring.preload, spring.damping
    lengths = {span.beam: span.stations[1] for span in sorted(spans, key=lambda span: span.stations)}
    slides = robot.all(Slide)
    span_joints, values = np.full((len(spans), 8), -1), np.zeros((len(spans), 12))
    for s, span in enumerate(spans):
        span_joints[s, :6] = joints = [index.joint[name] for name in span.joints]
        mate[joints[2:]] = joints[4:] + joints[2:4]
        values[s, :10] = *span.stations, *span.flexibility, 0.0, lengths[span.beam]
        for end, slide in enumerate(_run_ends(span, slides)):
            if slide is not None:
                span_joints[s, 6 + end] = index.joint[slide.joint]
                values[s, [8 + end, 10 + end]] = slide.station, slide.rate
    return Springs(stiffness, mate, np.zeros(count), own, span_joints, values)


def _run_ends(span: Span, slides: list[Slide]) -> tuple[Slide | None, Slide | None]:
    """Sliding joints cut a beam into *runs* of spans. These are the nearest below and above a span."""
    own = sorted((slide for slide in slides if slide.beam == span.beam), key=lambda slide: slide.station)
    below = sum(slide.station < sum(span.stations) / 2 for slide in own)
    return own[below - 1] if below else None, own[below] if below < len(own) else None


@kernel
def update_spans(springs: Springs, q: Array) -> None:
    """Each span's stiffness, from the part of it that is flexible at this stroke.

    The bending moment is linear between the two hinges' moments M1 and M2, and the shear force is
    their difference over their distance. Integrating the complementary energy gives the compliance.
    """
    joints, spans = springs.span_joints, springs.spans
    for s in range(len(spans)):
        low, high = spans[s, 0], spans[s, 1]
        middle, between, stub = (low + high) / 2, 2 * GAUSS_OFFSET * (high - low), _STUB * (high - low)
        start = spans[s, 8] + spans[s, 10] * q[joints[s, 6]]
        end = spans[s, 9] + spans[s, 11] * q[joints[s, 7]]
        low = start if low == spans[s, 8] else max(low, start)
        high = end if high == spans[s, 9] else min(high, end)
        length, offset = max(high - low, stub), ((low + high) / 2 - middle) / between
        spread = max(length / between, 0.1) ** 2 / 12
        springs.stiffness[joints[s, 0]] = 1 / (spans[s, 2] * length)
        springs.stiffness[joints[s, 1]] = 1 / (spans[s, 5] * length)
        for plane in range(2):
            bending, shear = spans[s, 6 + plane] * length, spans[s, 4 - plane] * length / between**2
            lower = bending * ((0.5 - offset) ** 2 + spread) + shear
            upper = bending * ((0.5 + offset) ** 2 + spread) + shear
            mutual = bending * (0.25 - offset**2 - spread) - shear
            determinant = bending * (bending * spread + shear)
            one, two = joints[s, 2 + plane], joints[s, 4 + plane]
            springs.stiffness[one], springs.stiffness[two] = upper / determinant, lower / determinant
            springs.coupling[one] = springs.coupling[two] = -mutual / determinant


@kernel
def structural_force(springs: Springs, deformation: Array, i: int) -> float:
    return -springs.stiffness[i] * deformation[i] - springs.coupling[i] * deformation[springs.mate[i]]
