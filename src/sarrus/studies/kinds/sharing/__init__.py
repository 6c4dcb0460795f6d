"""How the limbs share a load: Guo's split of the forces, against settled simulations."""

from functools import partial

import numpy as np

from sarrus.analysis.statics.sharing import Sharing, sharing
from sarrus.analysis.statics.sharing.equilibrium import equilibrium
from sarrus.analysis.statics.sharing.limbs import limb_forces
from sarrus.analysis.statics.sharing.split import values_of
from sarrus.compare.comparison import named, side_by_side
from sarrus.compare.refinement import Refined, worst_by_check
from sarrus.compare.verdict import judge
from sarrus.kinematics import Pose
from sarrus.model import Array
from sarrus.progress import counted
from sarrus.studies.checking import as_check
from sarrus.studies.checking.keys import is_linear, read_tolerances
from sarrus.studies.inputs.settings import read_load, read_offsets
from sarrus.studies.kinds.sharing.cases import COMPATIBLE, INTERNAL, TOTAL, Case, Cases, Forces
from sarrus.studies.kinds.sharing.exhibits import Sweep, notes_of, sweep_columns, sweep_plots, tables_of
from sarrus.studies.kinds.sharing.variation import FACTORS, SIMULATED_FACTORS, read_varied, with_limb_scaled
from sarrus.studies.result import Columns, Scene, StudyResult
from sarrus.studies.run import Study
from sarrus.studies.scenario import load_setup

KEYS = ("links", "analysis", "load", "offsets", "vary", "tolerances")
_TOLERANCE = 0.005


def run(study: Study) -> StudyResult:
    settings, setup = study.settings, load_setup(study)
    mechanism = setup.scenario.mechanism
    load, offsets, varied = (
        read_load(settings),
        read_offsets(settings, mechanism),
        read_varied(settings, mechanism),
    )
    tolerance, linear = read_tolerances(settings, ["forces"]).get("forces", _TOLERANCE), is_linear(settings)
    split = sharing(mechanism, load, offsets)
    cases = Cases(
        setup.scenario, {(TOTAL, 1.0): Case(mechanism, offsets, split.forces, split.total)}, tolerance
    )
    if any(offsets.values()):
        cases.cases[COMPATIBLE, 1.0] = Case(
            mechanism, split.compatible, split.forces, split.total - split.internal
        )
    notes = [*notes_of(split, offsets), *split.equilibrium.notes]
    for name in varied:
        notes += _add_variation(cases, name, load, split.equilibrium.pose)
    simulate = partial(cases.simulated, gui=study.gui)
    if linear:
        analysis, simulation = Refined(cases.linear, {}), simulate()
    else:
        analysis, simulation = side_by_side(cases.analysed, simulate, is_long=False)
    analytic, simulated = analysis.answer, simulation.answer
    findings = judge(cases.differences(analytic, simulated), named(analysis, simulation), cases.criteria)
    notes += _distance(cases, *((simulated, "simulation") if linear else (analytic, "full analysis")))

    columns = _parts(split, analytic) | {
        f"simulated_{n}": _parts(split, simulated)[n] for n in ("internal", "total")
    }
    sweeps = [
        Sweep(name, _varied(analytic, name, FACTORS), _varied(simulated, name, SIMULATED_FACTORS))
        for name in varied
    ]
    names = {"force": np.array(split.names)}
    tables = {"forces": names | columns, "linear": names | _parts(split, cases.linear)}
    return StudyResult(
        study.name,
        study.kind,
        mechanism,
        checks=tuple(map(as_check, findings)),
        tables=tables | {f"stiffness_{sweep.name}": sweep_columns(split, sweep) for sweep in sweeps},
        summary={
            "overconstraint": split.kinds,
            "stiffness": split.stiffness,
            "principal_stiffnesses": split.principal_stiffnesses,
            "forces": {n: {part: v[k] for part, v in columns.items()} for k, n in enumerate(split.names)},
            "compatible": split.compatible,
        },
        notes=tuple(notes),
        exhibits=(*tables_of(split, offsets, columns), *(p for s in sweeps for p in sweep_plots(split, s))),
        scene=_scene(split),
    )


def _add_variation(cases: Cases, limb: str, load: Array, pose: Pose) -> list[str]:
    """The cases with this limb stiffer or softer, and notes of snaps or instability on the way to them."""
    nominal, notes = cases.cases[TOTAL, 1.0], []
    for factor in counted(f"Varying the stiffness of {limb}", FACTORS):
        if factor != 1:
            mechanism = with_limb_scaled(nominal.mechanism, limb, factor)
            rest = equilibrium(mechanism, load, nominal.offsets)
            # What the limb forces are depends on the pose alone.
            forces = nominal.forces if np.array_equal(rest.pose.q, pose.q) else limb_forces(rest.pose)
            case = Case(
                mechanism, nominal.offsets, forces, values_of(forces, rest), factor in SIMULATED_FACTORS
            )
            cases.cases[f"stiffness of {limb}", factor] = case
            if rest.snaps or not rest.stable:
                notes.append(f"At {factor:g} times the stiffness of {limb}: {' '.join(rest.notes)}")
    return notes


def _varied(forces: Forces, limb: str, factors: tuple[float, ...]) -> Array:
    return np.array([forces[TOTAL if factor == 1 else f"stiffness of {limb}", factor] for factor in factors])


def _parts(split: Sharing, forces: Forces) -> Columns:
    total = forces[TOTAL, 1.0]
    internal = forces.get((INTERNAL, 1.0), 0 * total)
    return {
        "preload": split.preload,
        "share": total - internal - split.preload,
        "internal": internal,
        "total": total,
    }


def _distance(cases: Cases, whole: Forces, name: str) -> list[str]:
    distance = worst_by_check(cases.differences(whole, cases.linear)).get(TOTAL, 0.0)
    if not cases.tolerance < distance < np.inf:
        return []
    return [
        f"The linear method's forces, in linear.csv, are up to {100 * distance:.3g} % from the {name}'s. "
        "It loads the rigid pose, and so leaves out second-order geometry."
    ]


def _scene(found: Sharing) -> Scene:
    settled = found.equilibrium
    deflections = {name: (x[None], twists[None]) for name, (x, twists) in settled.body_deflections.items()}
    return Scene(np.zeros(1), settled.pose.q[None], deflections, np.array([list(settled.reactions.values())]))
