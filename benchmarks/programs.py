"""The `sarrus` command of this tree and of the last release, each run in a process of its own."""

import compileall
import io
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from benchmarks.cases import ROOT
from benchmarks.measure import Figure

RELEASE = "72e4888"


@dataclass(frozen=True)
class Program:
    """`tree` holds its source and its bundled files. With a `cache`, compiled solvers are kept only there."""

    name: str
    tree: Path
    cache: Path | None = None

    def timed(self, *arguments: str) -> Figure:
        """The wait for a command, with the CPU time of all its processes. One that fails a check raises."""
        variables = {"PYTHONPATH": str(self.tree / "src")}
        if self.cache:
            variables["NUMBA_CACHE_DIR"] = str(self.cache)
        command, before = [sys.executable, "-m", "sarrus", *arguments], _children_time()
        with tempfile.TemporaryDirectory() as folder:
            began = time.perf_counter()
            done = subprocess.run(
                command, cwd=folder, env=os.environ | variables, capture_output=True, text=True
            )
            wait = time.perf_counter() - began
        # Status 3 is a full answer, in which the design misses one of its own limits.
        if done.returncode not in (0, 3):
            raise RuntimeError(f"{self.name} failed at `{' '.join(arguments)}`:\n{done.stdout}{done.stderr}")
        return Figure(self.name, wait, cpu=_children_time() - before)


CURRENT = Program("Sarrus", ROOT)


@contextmanager
def released() -> Iterator[Program]:
    """Taken from git. Its solver is not compiled yet."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
        for tree in (Path(folder), ROOT):
            compileall.compile_dir(tree / "src", quiet=2)
        yield Program(RELEASE, Path(folder))


def _children_time() -> float:
    times = os.times()
    return times.children_user + times.children_system
