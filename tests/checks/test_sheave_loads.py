"""The load on a single sheave, and the moment in its axle."""

from math import radians

import pytest

from hoistwright.checks.sheave import axle_lever, flank_stress, paired_rows_force, tilted_force
from hoistwright.machines.sheave.sizing import wrapped_force


@pytest.mark.parametrize(
    ("wrap", "times"), [(60, 1), (90, 1.414), (120, 1.732), (180, 2), (240, 2)]
)
def test_the_load_is_that_of_riggers_tables(wrap, times):
    assert wrapped_force(F=1, alpha=radians(wrap)) == pytest.approx(times, abs=5e-4)


def test_the_lever_gives_the_moment_beside_the_hub():
    # 1000 N on a span of 0.1 m, and a couple of 50 N at 0.2 m: reactions of 600 and 400 N.
    assert 500 * axle_lever(L=0.1, k=0.05, D=0.4) >= 600 * 0.05
    assert 500 * axle_lever(L=0.1, k=0, D=0.4) == pytest.approx(25)


def test_a_side_pull_loads_one_row_of_balls_more():
    # Rows 20 mm apart on a 100 mm circle, at 25°, meet the axis 66.6 mm apart. 50 N at a radius of
    # 200 mm make 10 N·m, so one row bears 500 + 150 N.
    assert tilted_force(F=1000, k=0.05, D=0.4, d_m=0.1, B=0.04) == pytest.approx(2 * 650, abs=1)


def test_a_flank_is_a_long_cantilever_plate():
    # A force on the edge of one gives its root 0.509 times that as a moment for each length.
    assert 1 <= flank_stress(P=1, S=0, D=1, r=1, t=1) / (6 * 0.509) < 1.02
    # 30 kN press a sheave of Ø300 with 200 N/mm. Half of that, 6 mm above a root of 10 mm:
    assert flank_stress(P=0, S=30e3, D=0.3, r=0.006, t=0.01) == pytest.approx(36e6)


def test_two_rows_last_as_two_bearings_that_must_both_survive():
    # Rows with 6.5 and 3.5 kN: the first thrusts the second with 4.42 kN, which then has 5.28 kN.
    # Beside a row with 5 kN they last 0.455 and 0.849 times as long. At Weibull's slope of 10 / 9
    # that is 0.589 times the even pair's life, as under 1.193 times its load.
    assert paired_rows_force(F=10, F_r=13) == pytest.approx(11.93, abs=0.01)
    assert paired_rows_force(F=10, F_r=10) == pytest.approx(10, abs=0.01)
