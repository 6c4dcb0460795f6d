import numpy as np
import pytest

from sarrus.analysis.elastic.eigen import largest_eigenvalues

ORDER = np.arange(1.0, 81)
SPECTRA = {
    "a beam's": ORDER**-4,
    "repeated": np.repeat(ORDER[:20] ** -4, 4),
    "a cluster wider than the block": 1 - 1e-3 * ORDER,
    "one far above the rest": np.r_[1e6, ORDER[1:] ** -2],
    "fewer than were asked for": np.r_[2.0, 1.0, np.zeros(78)],
    "no mass": np.zeros(80),
}


@pytest.mark.parametrize("count", [1, 3, 6, 40])
def test_the_largest_eigenvalues_are_found_however_they_lie(count):
    spectra = np.array(list(SPECTRA.values()))
    vectors = np.linalg.qr(np.random.default_rng(1).normal(size=(80, 80)))[0]
    found = largest_eigenvalues(vectors * spectra[:, None] @ vectors.T, count)
    for name, values, wanted in zip(SPECTRA, found, spectra, strict=True):
        assert values == pytest.approx(wanted[:count], rel=1e-9, abs=1e-14 * wanted[0]), name
