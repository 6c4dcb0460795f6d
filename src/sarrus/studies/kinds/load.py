"""Come to rest under a load: nonlinear statics against the damped simulation."""

import numpy as np

from sarrus.compare.channels import TWIST
from sarrus.model import Mechanism
from sarrus.model.samples import effort_names
from sarrus.studies.checking import CHECK_KEYS, cross_check
from sarrus.studies.result import Columns, StudyResult, Table
from sarrus.studies.run import Study
from sarrus.studies.scenario import LOAD_KEYS, load_setup
from sarrus.studies.sizing import SIZING_KEYS

KEYS = (*CHECK_KEYS, *LOAD_KEYS, *SIZING_KEYS["load"])


def run(study: Study) -> StudyResult:
    setup = load_setup(study)
    found = cross_check(study, setup, at_rest=True)
    mechanism, state = setup.scenario.mechanism, found.analytic.columns
    summary = {
        "efforts": {name: float(state[f"effort.{name}"][0]) for name in effort_names(mechanism)},
        "deflection": np.concatenate([state.get(f"deflection.{axis}", [0.0]) for axis in TWIST]),
    }
    gaps = "Both sides have the joints' gaps. For ideal joints, add `clearance: false`."
    notes = [gaps] if mechanism.has_gaps else []
    return found.result(summary, notes=notes, exhibits=[_at_rest(mechanism, state, found.simulated.columns)])


def _at_rest(mechanism: Mechanism, analytic: Columns, simulated: Columns) -> Table:
    turning = {joint.name for joint in mechanism.joints if joint.type != "P"}
    turning |= {coupling.name for coupling in mechanism.couplings if not coupling.has_radii}
    units = {f"effort.{name}": "N m" if name in turning else "N" for name in effort_names(mechanism)}
    units |= {n: "rad" if ".r" in n else "m" for n in analytic if n.startswith(("output.", "deflection."))}
    rows = tuple((name, unit, analytic[name][0], simulated[name][0]) for name, unit in units.items())
    return Table("At rest", ("Quantity", "Unit", "Analytic", "Simulated"), rows, headline=True)
