"""How well the controlled drives follow: what an experimenter would get from the encoders."""

from typing import Any

import numpy as np

from sarrus.simulation.controller import Pid, PidLoop
from sarrus.studies.kinds.track.drives import Task
from sarrus.studies.result import Columns, Curve, Exhibit, Plot, Table
from sarrus.studies.signals import filtered_rate, lag, rms


def tracking_report(
    task: Task, pid: Pid, filter_time: float, loop: PidLoop, simulated: Columns
) -> tuple[list[Exhibit], list[str], dict[str, Any]]:
    samples = np.array(loop.samples)
    times = np.arange(len(samples)) * pid.period
    speeds = filtered_rate(samples, pid.period, filter_time)
    seen = samples, speeds, filtered_rate(speeds, pid.period, filter_time)
    wanted = [task.commands()(times, order) for order in range(3)]
    figures, units = {}, {}
    for k, joint in enumerate(task.mechanism.actuated):
        error, peak = wanted[0][:, k] - samples[:, k], np.abs(wanted[2][:, k]).max()
        moves = np.ptp(wanted[0][:, k]) > 1e-9 * task.mechanism.size
        units[joint.name] = "m" if joint.type == "P" else "rad"
        lags = [lag(times, seen[n][:, k], times, wanted[n][:, k])[0] if moves else np.nan for n in (0, 2)]
        figures[joint.name] = {
            "peak_error": float(np.abs(error).max()),
            "rms_error": rms(error),
            "lag": lags[0],
            "acceleration_lag": lags[1],
            "acceleration_attenuation": float(1 - np.abs(seen[2][:, k]).max() / peak) if moves else np.nan,
        }
    table = Table(
        "Tracking",
        (
            "Drive",
            "Unit",
            "Peak error",
            "RMS error",
            "Lag (s)",
            "Lag of acceleration (s)",
            "Its attenuation (share of peak)",
        ),
        tuple((name, units[name], *row.values()) for name, row in figures.items()),
        f"From the encoders, sampled every {pid.period:g} s. Speed and acceleration are differences, "
        f"each through a first-order filter of {filter_time:g} s.",
        headline=True,
    )
    plots = [
        Plot(
            f"Wanted {what}, and that from the encoders",
            "Time (s)",
            f"{what.capitalize()} ({unit}{per})",
            tuple(
                Curve(name, times, values[order][:, k], source)
                for k, name in enumerate(units)
                if units[name] == unit
                for values, source in ((wanted, "wanted"), (seen, "simulated"))
            ),
        )
        for unit in sorted(set(units.values()))
        for order, (what, per) in enumerate((("position", ""), ("speed", "/s"), ("acceleration", "/s²")))
    ]
    return [table, *plots], _notes(task, loop, figures, simulated), {"tracking": figures}


def _notes(task: Task, loop: PidLoop, figures: dict[str, dict[str, float]], simulated: Columns) -> list[str]:
    output = np.array([simulated[f"output.{axis}"] for axis in "xyz"]).T
    stray = np.linalg.norm(output - task.wanted.pose.output_point, axis=1).max()
    lags = [row["lag"] for row in figures.values() if np.isfinite(row["lag"])]
    behind = f"lag by {1e3 * min(lags):.3g} to {1e3 * max(lags):.3g} ms" if lags else "hold still"
    notes = [
        f"Controller lag: the drives {behind}, "
        f"and the output point is up to {1e3 * stray:.3g} mm from the wanted "
        "move. The analytic curves include the same controller, so the checks compare like with like."
    ]
    if loop.saturated:
        notes.append(f"A drive was at its effort limit in {loop.saturated} of {len(loop.samples)} samples.")
    return notes
