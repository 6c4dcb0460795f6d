"""Sarrus beside its peers at equal accuracy. Run `python -m benchmarks` from the project's root."""
