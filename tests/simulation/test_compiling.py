import numba

from sarrus.cli.output import progress_bar
from sarrus.simulation.compiling import announcing_compilation


def test_only_a_compilation_is_announced(capsys):
    function = numba.njit(lambda: 1)
    for announced in (True, False):
        with progress_bar(), announcing_compilation():
            function()
        assert ("Compiling the solver" in capsys.readouterr().err) is announced
