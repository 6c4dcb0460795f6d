import gc
import logging
import math
import os
import pickle
import subprocess
import sys
import weakref
from typing import NamedTuple

import numpy as np
import pytest

from sarrus.compiled import bound, building, entry, kernel


class Pair(NamedTuple):
    values: np.ndarray
    places: np.ndarray


@kernel
def _picked(pair, k):
    return pair.values[pair.places[k], 0]


def _sum(pair, into, factor, count, negates):
    for k in range(count):
        into[k] = factor * _picked(pair, k) * (-1 if negates else 1)
    return into[0], count, negates, (math.cos(count), None)


def _inverse(z):
    return 1 / z


summed = entry(_sum)
PAIR = Pair(np.arange(6.0).reshape(3, 2), np.array([2, 0]))


@pytest.fixture(autouse=True)
def _own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))


@pytest.fixture
def compilations(caplog):
    caplog.set_level(logging.INFO, "sarrus.compiled")
    return lambda: sum("Compiling the" in message for message in caplog.messages)


def test_an_entry_gives_what_python_gives_for_each_kind_of_arguments():
    strided = Pair(np.arange(12.0).reshape(3, 4)[:, 1:3], PAIR.places)
    cases = [(PAIR, float, 1.5), (PAIR, complex, 2j), (strided, float, np.float32(2))]
    for pair, sort, factor in 2 * cases:
        ours, pythons = np.zeros(2, sort), np.zeros(2, sort)
        assert summed(pair, ours, factor, np.int32(2), True) == _sum(pair, pythons, factor, 2, True)
        assert ours.tolist() == pythons.tolist()
    assert type(summed.__call__) is type(len)


@pytest.mark.parametrize("fails", [False, True], ids=["machine code", "Numba's dispatcher"])
def test_a_bound_entry_refuses_arguments_unlike_its_examples(fails, monkeypatch):
    if fails:
        monkeypatch.setattr(building, "wrapper", None)
    run = bound(entry(_sum) if fails else summed, (), PAIR, np.zeros(2), 0.0, 0, False)
    frozen = np.zeros(2)
    frozen.flags.writeable = False
    unaligned = np.zeros(17, np.uint8)[1:].view(float)
    arrays = [np.zeros(2, kind) for kind in ("f4", "i8", ">f8", object)]
    for wrong in (*arrays, np.zeros((2, 1)), np.zeros(4)[::2], frozen, unaligned, [0.0, 0.0], None, 1.0):
        with pytest.raises(TypeError):
            run(PAIR, wrong, 1.0, 2, False)
    for wrong in (tuple(PAIR), Pair(*PAIR[::-1]), PAIR._replace(values=np.asfortranarray(PAIR.values))):
        with pytest.raises(TypeError):
            run(wrong, np.zeros(2), 1.0, 2, False)
    for rest in ((1.0, 2.0, False), (1j, 2, False), ("1", 2, False), (1.0, 2), (1.0, 2, False, 0)):
        with pytest.raises(TypeError):
            run(PAIR, np.zeros(2), *rest)
    assert run(pickle.loads(pickle.dumps(PAIR)), np.zeros(2), 2.0, 2, False)[0] == 8


def test_a_bound_entry_keeps_its_arrays_alive_and_no_others():
    pair, into = Pair(PAIR.values.copy(), PAIR.places), np.zeros(2)
    run, kept, passing = (
        bound(summed, (pair,), into, 0.0, 0, False),
        weakref.ref(pair.values),
        weakref.ref(into),
    )
    run(into, 1.0, 2, False)
    del pair, into
    gc.collect()
    assert kept() is not None and passing() is None
    assert run(np.zeros(2), 3, 2, False)[0] == 12
    with pytest.raises(OverflowError):
        run(np.zeros(2), 1.0, 2**70, False)


def test_an_exception_comes_out_as_itself():
    with pytest.raises(ZeroDivisionError):
        entry(_inverse)(0j)


def test_only_a_missing_or_damaged_file_is_compiled_again(tmp_path, compilations):
    assert entry(_inverse)(4.0) == entry(_inverse)(4.0) == 0.25
    assert compilations() == 1
    (file,) = (tmp_path / "cache").rglob("*.*")
    whole = file.read_bytes()
    for count, damaged in enumerate((whole[:-9], whole[:-1] + b"?", b""), 2):
        file.write_bytes(damaged)
        assert entry(_inverse)(4.0) == entry(_inverse)(4.0) == 0.25
        assert compilations() == count


def test_with_nowhere_to_write_it_still_runs(tmp_path):
    (tmp_path / "cache").write_text("a file, where a folder is needed")
    assert entry(_inverse)(4.0) == 0.25


def test_a_later_run_needs_no_numba_until_a_source_changes(tmp_path):
    """The install is read-only, in that its `__pycache__` cannot be made."""
    (tmp_path / "__pycache__").touch()
    (tmp_path / "constants.py").write_text("FACTOR = 2")
    (tmp_path / "main.py").write_text(
        "import math, sys\nfrom constants import FACTOR\nfrom sarrus.compiled import entry\n"
        "print(entry(lambda x: FACTOR * math.exp(math.sin(x)))(0.0), 'numba' in sys.modules)"
    )
    home = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "LOCALAPPDATA"), str(tmp_path / "home"))

    def output():
        variables = os.environ | home | {"NUMBA_CACHE_DIR": ""}
        return subprocess.check_output(
            [sys.executable, tmp_path / "main.py"], env=variables, text=True
        ).split()

    assert [output(), output()] == [["2.0", "True"], ["2.0", "False"]]
    (tmp_path / "constants.py").write_text("FACTOR = 3")
    assert output() == ["3.0", "True"]
