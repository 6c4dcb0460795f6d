from sarrus.cli.options import At, Json, Model, Set, assignments
from sarrus.cli.output import print_json
from sarrus.cli.tables import print_table


def command(model: Model, at: At = None, parameters: Set = None, as_json: Json = False) -> None:
    """Forward or inverse position, at the coordinates of --at."""
    from sarrus.api.pose import pose
    from sarrus.studies.inputs import as_typed

    mechanism = as_typed(model, assignments(parameters, "--set"))
    found = pose(mechanism, assignments(at, "--at"))
    if as_json:
        print_json({"joints": found.joints, "point": found.point, "rpy": found.rpy})
        return
    rows = [
        (n, round(q, 12), "m" if mechanism.joint(n).type == "P" else "rad") for n, q in found.joints.items()
    ]
    print_table("Joints, from home", ("joint", "coordinate", "unit"), rows)
    header = ("x (m)", "y (m)", "z (m)", "roll (rad)", "pitch (rad)", "yaw (rad)")
    print_table("Output", header, [(*found.point.round(12), *found.rpy.round(12))])
