"""Says, through the log, when the solver has to be compiled: the wait would look like a hang."""

import logging
from contextlib import AbstractContextManager

from numba.core import event


class _Notice(event.Listener):
    def on_start(self, _: event.Event) -> None:
        logging.getLogger(__name__).info("Compiling the solver, on first use only")

    def on_end(self, _: event.Event) -> None:
        """Numba requires it."""


def announcing_compilation() -> AbstractContextManager[None]:
    return event.install_listener("numba:compile", _Notice())
