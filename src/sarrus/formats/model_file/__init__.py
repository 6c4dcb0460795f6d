"""Model files, in and out. docs/model-file.md describes the format."""

from sarrus.formats.model_file.reader import read_model
from sarrus.formats.model_file.writer import model_text, write_model

__all__ = ["model_text", "read_model", "write_model"]
