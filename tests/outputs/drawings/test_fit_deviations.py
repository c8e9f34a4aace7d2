import pytest

from hoistwright.model.features import Fit
from hoistwright.outputs.drawings.fits import deviations_um


# As bearing makers' tables of seat tolerances and keyway tables print them, in micrometres
@pytest.mark.parametrize(
    ("size", "tolerance", "upper", "lower"),
    [
        (30, "H7", 21, 0),
        (30.1, "H7", 25, 0),
        (40, "k6", 18, 2),
        (25, "g6", -7, -20),
        (60, "f7", -30, -60),
        (100, "m6", 35, 13),
        (20, "js6", 6.5, -6.5),
        (62, "K7", 9, -21),
        (47, "M7", 0, -25),
        (90, "N7", -10, -45),
        (52, "P7", -21, -51),
        (14, "N9", 0, -43),
        (14, "P9", -18, -61),
        (8, "D10", 98, 40),
        (1.85, "H13", 140, 0),
    ],
)
def test_limit_deviations(size, tolerance, upper, lower):
    assert deviations_um(Fit(size, tolerance)) == (upper, lower)


@pytest.mark.parametrize("fit", [Fit(40, "s6"), Fit(600, "H7"), Fit(40, "H3"), Fit(40, "tight")])
def test_a_fit_outside_the_tables_gets_no_figures(fit):
    assert deviations_um(fit) is None
