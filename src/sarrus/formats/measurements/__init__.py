"""CSV files as controllers and spreadsheets write them. What is ambiguous is an error, never a guess."""

from sarrus.formats.measurements.table import Measurements, read_measurements

__all__ = ["Measurements", "read_measurements"]
