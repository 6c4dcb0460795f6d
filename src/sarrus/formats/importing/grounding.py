"""Decide what the mechanism stands on, and which links belong to it."""

from collections.abc import Callable
from dataclasses import replace

from sarrus.errors import InputError
from sarrus.formats.importing.draft import WORLD, Connection, Draft, Frame
from sarrus.model import MassProperties


def ground(draft: Draft) -> None:
    """Keep the largest connected part, fix it if it floats, and merge what is fixed into the world."""
    groups = connected_groups(draft, lambda _: True)
    main = max(groups, key=lambda group: _freedoms(draft, group))
    if not _freedoms(draft, main):
        raise InputError(f"{draft.path}: nothing in it moves. Import a model that has a moving joint.")
    for link in [link for link in draft.links if link not in main]:
        draft.left_out.add("links that no joint connects to the mechanism", link)
        _remove(draft, link)
    base = WORLD if WORLD in main else next(link for link in (*draft.bases, *main) if link in main)
    rigid = connected_groups(draft, lambda c: c.joint.type == "fixed" and c.is_plain)
    for link in next(group for group in rigid if base in group):
        if link != WORLD:
            draft.changed.add("links that were fixed as the ground, where their mass plays no part", link)
            merge(draft, link, WORLD)
    if not draft.links:
        raise InputError(f"{draft.path}: nothing in it moves, for fixed joints hold every link.")


def connected_groups(draft: Draft, counts: Callable[[Connection], bool]) -> list[dict[str, int]]:
    """The sets of links that the counted joints connect, each link with its distance from the set's first."""
    held, groups = draft.joints_of(), []
    while held:
        waiting = [next(iter(held))]
        group = {waiting[0]: 0}
        for link in waiting:
            for connection in filter(counts, held.pop(link)):
                for other in connection.joint.bodies:
                    if other not in group:
                        group[other] = group[link] + (connection.joint.type != "fixed")
                        waiting.append(other)
        groups.append(group)
    return groups


def merge(draft: Draft, link: str, host: str) -> None:
    """Make a link, with its mass, joints, springs and frames, a part of another."""

    def renamed(bodies: tuple[str, str]) -> tuple[str, str]:
        return (host if bodies[0] == link else bodies[0], host if bodies[1] == link else bodies[1])

    solid = draft.links.pop(link)
    draft.shapes.setdefault(host, []).extend(draft.shapes.pop(link, []))
    if host != WORLD:
        draft.links[host] = MassProperties.combined([draft.links[host], solid], draft.links[host].com)
    for name, connection in list(draft.connections.items()):
        if set(connection.joint.bodies) == {link, host}:
            del draft.connections[name]
            if connection.joint.type != "fixed" or connection.gap is not None:
                draft.left_out.add("joints and springs within one rigid body", name)
        elif link in connection.joint.bodies:
            connection.fit(bodies=renamed(connection.joint.bodies))
    for spring in [spring for spring in draft.springs if set(spring.bodies) == {link, host}]:
        draft.springs.remove(spring)
        draft.left_out.add("joints and springs within one rigid body", spring.name)
    draft.springs = [replace(spring, bodies=renamed(spring.bodies)) for spring in draft.springs]
    draft.frames |= {name: Frame(host, frame.X) for name, frame in draft.frames.items() if frame.link == link}


def _freedoms(draft: Draft, group: dict[str, int]) -> int:
    return sum(c.joint.freedoms for c in draft.connections.values() if c.joint.bodies[0] in group)


def _remove(draft: Draft, link: str) -> None:
    del draft.links[link]
    draft.shapes.pop(link, None)
    draft.connections = {name: c for name, c in draft.connections.items() if link not in c.joint.bodies}
    draft.frames = {name: frame for name, frame in draft.frames.items() if frame.link != link}
    for spring in [spring for spring in draft.springs if link in spring.bodies]:
        draft.springs.remove(spring)
        draft.left_out.add("springs to links that were left out", spring.name)
