"""Converters from a Sarrus mechanism to each peer's model, and the peer's run of it."""
