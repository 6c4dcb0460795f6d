"""One module for each subcommand, named after it, with a function `command`.

All are imported to print the help, so each imports NumPy and the library inside its function.
"""
