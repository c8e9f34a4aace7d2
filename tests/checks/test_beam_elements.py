"""Natural frequencies by beam elements, against closed forms."""

from math import inf, pi, sqrt

import pytest

from hoistwright.calc import Calc
from hoistwright.checks.beam_elements import natural_frequencies

UNIT_BEAM = ((1, 1, 1, 1),)
PINNED = ((0, inf), (1, inf))


def test_a_pinned_beam_has_frequencies_of_n_squared_pi_squared():
    found = natural_frequencies(UNIT_BEAM, PINNED, (), 3)
    assert found == pytest.approx((pi**2, 4 * pi**2, 9 * pi**2), rel=1e-4)


def test_two_equal_spans_have_a_pinned_and_a_propped_mode():
    # λ = π, and the first root of tan λ = tanh λ
    found = natural_frequencies(((2, 1, 1, 2),), (*PINNED, (2, inf)), (), 2)
    assert found == pytest.approx((pi**2, 3.92660**2), rel=1e-4)


def test_bearings_at_the_nodes_of_a_free_beam_leave_its_frequency():
    # λ = 4.73004, with nodes at 0.2242 of the length from each end
    found = natural_frequencies(UNIT_BEAM, ((0.2242, inf), (0.7758, inf)), (), 1)
    assert found == pytest.approx((4.73004**2,), rel=1e-4)


def test_a_mass_as_heavy_as_its_beam():
    # The first root of tan u - tanh u = 2 / u is 1.19160, with λ = 2u
    assert natural_frequencies(UNIT_BEAM, PINNED, ((0.5, 1),), 1) == pytest.approx(
        (2.38319**2,), rel=1e-4
    )


def test_two_masses_at_the_thirds_of_a_massless_beam():
    # Flexibilities of 8/486 and 7/486 give ω² = 486/15 and 486
    found = natural_frequencies(((1, 1, 1, 0),), PINNED, ((1 / 3, 1), (2 / 3, 1)), 2)
    assert found == pytest.approx((sqrt(32.4), sqrt(486)), rel=1e-4)


def test_a_stepped_shaft_on_unequal_elastic_bearings():
    # By virtual work, outer quarters of EI = 1 and a middle of EI = 4 give 1/384 + 7/1536;
    # each bearing adds a quarter of its own flexibility.
    stretches = ((0.25, 1, 1, 0), (0.5, 2, 2, 0), (0.25, 1, 1, 0))
    (found,) = natural_frequencies(stretches, ((0, 100), (1, 50)), ((0.5, 3),), 1)
    assert found == pytest.approx((3 * (11 / 1536 + 1 / 400 + 1 / 200)) ** -0.5, rel=1e-6)


def test_an_overhung_mass():
    # The tip of an overhang a beyond a span l gives a²(a + l)/3
    (found,) = natural_frequencies(((1.5, 1, 1, 0),), PINNED, ((1.5, 1),), 1)
    assert found == pytest.approx(sqrt(8), rel=1e-5)


@pytest.mark.parametrize(("inertia", "second"), [(0.03, 20), (0.01, sqrt(1200))])
def test_a_disc_at_mid_span_bounces_and_tilts(inertia, second):
    # A massless pinned beam resists a force there with 48 EI / L³, and a moment with 12 EI / L.
    found = natural_frequencies(((1, 1, 1, 0),), PINNED, ((0.5, 1),), 2, ((0.5, inertia),))
    assert found == pytest.approx((sqrt(48), second), rel=1e-5)


@pytest.mark.parametrize("disc_effect", [0.2, 1, -0.6])
def test_an_overhung_disc_in_forward_and_backward_whirl(disc_effect):
    # A cantilever's tip has the stiffnesses 12, -6 and 4. So K = ω² m l³ / EI is the root of
    # (12 - K)(4 + D K) = 36, with D = J_d / (m l²) of a thin disc; backwards, -3 times that.
    clamp = ((0, inf), (0.002, inf))
    (found,) = natural_frequencies(
        ((0.002, 1e3, 1, 0), (1, 1, 1, 0)), clamp, ((1.002, 1),), 1, ((1.002, -disc_effect),)
    )
    half = 6 - 2 / disc_effect
    roots = (half + sign * sqrt(half**2 + 12 / disc_effect) for sign in (1, -1))
    assert found**2 == pytest.approx(min(K for K in roots if K > 0), rel=1e-3)


def test_a_stiff_shaft_bounces_and_rocks_on_soft_bearings():
    found = natural_frequencies(((1, 1e6, 1, 1),), ((0, 1), (1, 1)), (), 2)
    assert found == pytest.approx((sqrt(2), sqrt(6)), rel=1e-4)


@pytest.mark.parametrize("off", [1e-12, 1e-6, 5e-4, 1.1e-3])
def test_points_that_nearly_coincide_cost_no_accuracy(off):
    stretches = ((0.5, 1, 1, 0.5), (off, 1, 1, off), (0.5 - off, 1, 1, 0.5 - off))
    found = natural_frequencies(stretches, PINNED, ((0.5 - off, 1),), 1)
    assert found == pytest.approx((2.38319**2,), rel=1e-4)


@pytest.mark.parametrize("springs", [((0, 1),), ((0, 1), (0, 1)), ((0, 1), (1.1, 1))])
def test_a_beam_that_its_bearings_do_not_hold_is_refused(springs):
    with pytest.raises(ValueError, match="beam"):
        natural_frequencies(UNIT_BEAM, springs, (), 1)


def test_a_numerical_result_takes_no_bare_number():
    with pytest.raises(TypeError, match="no origin"):
        Calc().found("speed", 1, "rpm", method="Guessing", inputs={"L": 1.0})
