"""The disc's tilting mode in backward whirl, which the top speed must stay below."""

from math import pi

import numpy as np
import pytest

from rig_duties import solved
from solutions import failed_ids

BAR = {"fixed.shaft.diameter": "20 mm", "fixed.disc.diameter": "200 mm"}


def whirl_frequencies(spin, d, bore, D, L=1.1, m=20.0, terms=40):
    """Of a plain disc on a pinned shaft, as a series of sines; backward ones are negative.

    Both planes are one complex deflection, and the gyroscopic matrix is kept apart from the mass.
    """
    area, EI = pi / 4 * (d**2 - bore**2), 210e9 * pi / 64 * (d**4 - bore**4)
    width = m / (7850 * pi / 4 * (D**2 - d**2))
    J_p = m * (D**2 + d**2) / 8
    k = np.arange(1, terms + 1) * pi / L
    moved, tilted = (np.outer(v, v) for v in (np.sin(k * L / 2), k * np.cos(k * L / 2)))
    M = 7850 * area * L / 2 * np.eye(terms) + m * moved + (J_p / 2 + m * width**2 / 12) * tilted
    K, G = np.diag(EI * k**4 * L / 2), spin * J_p * tilted
    first_order = [[0 * M, np.eye(terms)], [np.linalg.solve(M, K), np.linalg.solve(M, G)]]
    return np.linalg.eigvals(np.block(first_order)).real


def backward_crossing(*sizes):
    """Where the second backward branch of Campbell's diagram meets the speed."""
    spin = 300.0
    for _ in range(25):
        backward = sorted(-f for f in whirl_frequencies(spin, *sizes) if f < 0)
        spin = (spin + backward[1]) / 2
    return spin


def test_the_second_speed_is_where_campbells_diagram_has_it():
    # The series converges from above, and has rigid bearings and no overhangs.
    found = solved(BAR).sizing.values["rotor.second_speed_4"]
    assert 0.97 < found / backward_crossing(0.02, 0, 0.2) < 1


def test_a_shaft_whose_disc_tilts_below_the_top_speed_is_refused():
    sizing = solved(BAR | {"max_speed": "3600 rpm"}).sizing
    assert failed_ids(sizing) == {"rotor.second_speed"}


@pytest.mark.parametrize("rpm", [2400, 3600])
def test_the_shaft_that_is_selected_stays_clear_of_it(rpm):
    sizing = solved({"max_speed": f"{rpm} rpm"}).sizing
    sizes = (sizing.values[id] for id in ("shaft.diameter", "shaft.bore", "disc.diameter"))
    assert sizing.verified
    assert 0.8 * backward_crossing(*sizes) > rpm * pi / 30


def test_the_first_speed_is_the_same_both_ways_and_the_second_splits():
    values = solved(BAR).sizing.values
    assert values["rotor.backward_speed_4"] == pytest.approx(values["rotor.beam_speed_4"], rel=1e-3)
    # A disc that cannot tilt clamps each half, which is pinned at its other end: λ = 3.927.
    propped = (3.927 / 0.55) ** 2 * 0.005 * (210e9 / 7850) ** 0.5
    assert (
        3 * values["rotor.second_speed_4"] < propped < 1.2 * values["rotor.forward_second_speed_4"]
    )
