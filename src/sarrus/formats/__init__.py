"""Files in and out: models, studies, tables and robot formats."""
