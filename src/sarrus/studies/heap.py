"""Memory that is given back must be faulted in again, which can take a tenth of a study's time."""

import numpy as np


def keep_heap() -> None:
    """Stop glibc from giving back, and faulting in again, the memory of every batch's temporary arrays.

    It keeps twice the largest block that it has freed. The block is never touched, so it costs nothing.
    """
    np.empty(30 << 20, dtype=np.uint8)
