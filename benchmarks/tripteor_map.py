"""Map 10,000 poses of the Tripteor: inverse kinematics, stiffness and first frequency.

It is a program of its own so that `rows/budgets.py` can measure it whole, with its imports and workers.
"""

import sys

import numpy as np

import sarrus
from sarrus.studies.kinds.map.charting import Plan, chart


def main() -> None:
    tripteor = sarrus.load("tripteor")
    # A square that lies wholly within the legs' reach, so that every pose is computed.
    axes = {"output.x": np.linspace(-0.35, 0.35, 100), "output.y": np.linspace(-0.15, 0.55, 100)}
    plan = Plan(axes, {"output.z": 1.18 - tripteor.output.at[2]}, ("stiffness", "frequency"))
    columns = chart(tripteor, plan).columns
    if not np.isfinite([columns["frequency.1"], columns["stiffness.min"]]).all():
        sys.exit("some poses of the Tripteor's map have no stiffness or frequency")


if __name__ == "__main__":
    main()
