"""Topology files: a parallel mechanism's legs as matrices or in a notation, with no dimensions."""

from sarrus.formats.topology_file.reader import read_topology, topology_root

__all__ = ["read_topology", "topology_root"]
