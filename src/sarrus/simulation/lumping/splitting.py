"""PyBullet takes at most 120 joints in a body, so a larger robot is loaded as several."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from sarrus.formats.urdf.robot import Gap, Gimbal, Link, Misfit, Robot, Sensor, Span
from sarrus.simulation.lumping.builder import TreeBuilder, free_axes

MOST_JOINTS = 120  # the engine's 128 coordinates include the base's 7, and past them speeds read as zero
# Coordinates. It leaves room for the part's own free joint, and for a run of links that cannot be cut.
_BRANCH = 90


def with_short_branches(robot: Robot) -> Robot:
    """Cut long branches inside a link, and hang each cut-off part on the root by six free joints."""
    if _coordinates(robot, robot.links) <= MOST_JOINTS:
        return robot
    tree = TreeBuilder({robot.root, *(name for link in robot.links for name in (link.name, link.joint))})
    tree.links = {link.name: link for link in robot.links}
    uncuttable, balls = _uncuttable(robot), {gimbal.joint for gimbal in robot.all(Gimbal)}
    below: dict[str, list[tuple[int, str]]] = defaultdict(list)
    for link in reversed(robot.links):
        branches = sorted(below[link.name])
        while link.solid.mass > 0 and link.name not in uncuttable and _size(branches) > _BRANCH:
            taken = [branches.pop()]
            while branches and _size(taken) + branches[-1][0] <= _BRANCH:
                taken.append(branches.pop())
            _float_off(tree, robot.root, link.name, [name for _, name in taken])
        below[link.parent].append((1 + (link.joint in balls) + _size(branches), link.name))
    links = _depth_first(list(tree.links.values()), robot.root)
    return replace(robot, links=tuple(links), extras=(*robot.extras, *tree.extras))


def engine_bodies(robot: Robot) -> list[Robot]:
    """The branches of the root, packed into bare trees that PyBullet can load."""
    packs: list[list[Link]] = [[]]
    links = _depth_first(list(robot.links), robot.root)
    starts = [index for index, link in enumerate(links) if link.parent == robot.root]
    for start, end in zip(starts, [*starts[1:], len(links)], strict=True):
        if _coordinates(robot, [*packs[-1], *links[start:end]]) > MOST_JOINTS:
            packs.append([])
        packs[-1] += links[start:end]
    first = replace(robot, links=tuple(packs[0]), extras=tuple(robot.all(Misfit)), model="")
    return [first, *(Robot(robot.name, robot.root, tuple(pack), first.extras) for pack in packs[1:])]


def _coordinates(robot: Robot, links: Sequence[Link]) -> int:
    """A ball joint's three links have a quaternion."""
    balls = {gimbal.joint for gimbal in robot.all(Gimbal)}
    return sum(1 + (link.joint in balls) for link in links)


def _size(branches: list[tuple[int, str]]) -> int:
    return sum(size for size, _ in branches)


def _float_off(tree: TreeBuilder, root: str, name: str, children: list[str]) -> None:
    twin = tree.split_off(name)
    axes = free_axes(twin.name, twin.solid.com, tree.names)
    tree.hang(root, axes, twin)
    tree.extras.append(Gimbal(f"link '{name}'", axes[4].joint))
    for child in children:
        tree.links[child] = replace(tree.links[child], parent=twin.name)


def _uncuttable(robot: Robot) -> set[str]:
    """A span's hinges are coupled, so they stay in one branch. A U joint's cross is too light to halve."""
    part_of: dict[str, Span | str] = {joint: span for span in robot.all(Span) for joint in span.joints}
    part_of |= {joint: sensor.name for sensor in robot.all(Sensor) for joint in sensor.freedoms}
    part_of |= {joint: gap.name for gap in robot.all(Gap) for joint in gap.joints}
    part = {link.name: part_of.get(link.joint) for link in robot.links}
    return {
        link.parent
        for link in robot.links
        if part[link.name] is not None and part[link.name] == part.get(link.parent)
    }


def _depth_first(links: list[Link], root: str) -> list[Link]:
    children = defaultdict(list)
    for link in links:
        children[link.parent].append(link)
    ordered, waiting = [], children[root][::-1]
    while waiting:
        ordered.append(waiting.pop())
        waiting += children[ordered[-1].name][::-1]
    return ordered
