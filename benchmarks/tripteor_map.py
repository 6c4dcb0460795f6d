"""Map 10,000 poses of the Tripteor: inverse kinematics, stiffness and first frequency.

The target is 10 s and 1 GB on two cores. Run: python benchmarks/tripteor_map.py
"""

import resource
import sys
import time

import numpy as np
from joblib import cpu_count
from joblib.externals.loky import get_reusable_executor

import sarrus
from sarrus.studies.kinds.map.charting import Plan, chart

SECONDS, BYTES = 10.0, 1e9


def main() -> int:
    start = time.perf_counter()
    tripteor = sarrus.load("tripteor")
    # A square that lies wholly within the legs' reach, so that every pose is computed.
    axes = {"output.x": np.linspace(-0.35, 0.35, 100), "output.y": np.linspace(-0.15, 0.55, 100)}
    plan = Plan(axes, {"output.z": 1.18 - tripteor.output.at[2]}, ("stiffness", "frequency"))
    columns = chart(tripteor, plan).columns
    seconds = time.perf_counter() - start
    get_reusable_executor(reuse=True).shutdown()  # a worker's peak memory is known once it has ended
    own, worker = (resource.getrusage(who) for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    memory = (own.ru_maxrss + cpu_count() * worker.ru_maxrss) * (1 if sys.platform == "darwin" else 1024)
    busy = sum(usage.ru_utime + usage.ru_stime for usage in (own, worker))
    poses = int(np.sum(np.isfinite(columns["frequency.1"]) & np.isfinite(columns["stiffness.min"])))
    print(
        f"{poses} poses on {cpu_count()} cores: {seconds:.1f} s ({busy:.1f} s of CPU), {memory / 1e6:.0f} MB"
    )
    return int(poses < 10_000 or seconds > SECONDS or memory > BYTES)


if __name__ == "__main__":
    sys.exit(main())
