"""Progress on standard error, for any command that keeps its user waiting."""

import shutil
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from textwrap import fill
from typing import Any, TextIO

from sarrus.cli.forecast import Forecast, Stage, in_words
from sarrus.progress import outlook, reported_to

_TICK = 0.2  # s, as are the next five
_FIRST_BAR, _FIRST_LINE = 1.0, 2.0
_LINES_APART = 8.0, 600.0  # at least and at most; in between, each comes at twice the time of the last
_LONG = 120.0
_SURE = 5.0  # of a stage, before it is called long
_BAR = 16  # characters


class Display:
    """A terminal gets one line that is drawn again and again. A log gets lines, ever more rarely.

    Both are told once if the work will take minutes, and again only if it proves far longer.
    """

    def __init__(self, stream: TextIO, clock: Callable[[], float] = time.monotonic) -> None:
        self._stream, self._clock, self._is_terminal = stream, clock, stream.isatty()
        self._began = clock()
        self._forecast, self._guard = Forecast(self._began), threading.RLock()
        self._due = _FIRST_BAR if self._is_terminal else _FIRST_LINE
        self._foretold, self._quiet_until, self._drawn = 0.0, 0.0, 0
        self.is_over = threading.Event()

    def update(self, stage: str, share: float) -> None:
        with self._guard:
            self._forecast.note(self._clock(), stage, share, outlook.get())

    def tick(self) -> None:
        with self._guard:
            if self.is_over.is_set():
                return
            now = self._clock()
            stage, elapsed = self._forecast.awaited(now), now - self._began
            left = stage.left(now)
            if stage.outlook.advice and stage.age(now) >= _SURE and elapsed >= self._quiet_until:
                self._foretell(stage, elapsed, left)
            if elapsed >= self._due:
                self._show(stage, elapsed, left)

    @contextmanager
    def cleared(self) -> Iterator[None]:
        """For other text to be written."""
        with self._guard:
            if self._drawn:
                self._write(f"\r{' ' * self._drawn}\r")
                self._drawn = 0
            yield

    def _foretell(self, stage: Stage, elapsed: float, left: float | None) -> None:
        """With no rate to go by, the time that has passed is all that is known."""
        wait = stage.age(self._began + elapsed) * 2 if left is None else left
        if wait < max(_LONG, 3 * self._foretold) or (left is None and self._foretold):
            return
        self._foretold, self._quiet_until = wait, elapsed + _LONG / 2
        news = (
            "This may take many minutes" if left is None else f"At this rate, {in_words(left)} or more to go"
        )
        text = f"{news}. To shorten it, {stage.outlook.advice}."
        with self.cleared():
            self._write(f"{fill(text, _width()) if self._is_terminal else text}\n")

    def _show(self, stage: Stage, elapsed: float, left: float | None) -> None:
        clock, filled = "{}:{:02}".format(*divmod(int(elapsed), 60)), round(_BAR * stage.share)
        state = f": {int(100 * stage.share)} %" if stage.share else "..."
        state += f", about {in_words(left)} left" if left else ""
        if not self._is_terminal:
            self._due = elapsed + min(max(elapsed, _LINES_APART[0]), _LINES_APART[1])
            self._write(f"[{clock}] {stage.name}{state}\n")
            return
        text, bar = f"{stage.name}{state}", f"[{'#' * filled:-<{_BAR}}] "
        has_bar = stage.share and len(clock) + len(bar) + len(text) < _width()
        line = f"{clock} {bar if has_bar else ''}{text}"[: _width()]
        self._write(f"\r{line.ljust(min(self._drawn, _width()))}")
        self._drawn = len(line)

    def _write(self, text: str) -> None:
        with suppress(OSError, ValueError):  # A closed stream is no reason to stop the work.
            self._stream.write(text)
            self._stream.flush()


def _width() -> int:
    return shutil.get_terminal_size().columns - 1


class _Shared:
    """A stream that the progress line must not cut into. Once results are printed, the wait is over."""

    def __init__(self, stream: TextIO, display: Display, has_results: bool) -> None:
        self._stream, self._display, self._has_results = stream, display, has_results

    def write(self, text: str) -> int:
        with self._display.cleared():
            if self._has_results:
                self._display.is_over.set()
            return self._stream.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


@contextmanager
def showing_progress() -> Iterator[None]:
    display = Display(sys.stderr)

    def tick() -> None:
        while not display.is_over.wait(_TICK):
            display.tick()

    results: Any = _Shared(sys.stdout, display, has_results=True)
    warnings: Any = _Shared(sys.stderr, display, has_results=False)
    threading.Thread(target=tick, daemon=True).start()
    try:
        with redirect_stdout(results), redirect_stderr(warnings), reported_to(display.update):
            yield
    finally:
        with display.cleared():
            display.is_over.set()
