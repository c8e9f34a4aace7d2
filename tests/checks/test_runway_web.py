"""A web beneath one-sided wheels, against the whole I section as a solid."""

import numpy as np
import pytest
from pytest import approx

from hoistwright.checks import runway
from runway_solid import web_stress_by_solid

# Depth, width, web, flange and root radius, in mm
SECTIONS = {
    "IPE200": (200, 100, 5.6, 8.5, 12),
    "IPE330": (330, 160, 7.5, 11.5, 18),
    "HEB300": (300, 300, 11, 19, 27),
}


def by_rule(section, span, wheels):
    h, b, t_w, t_f, _ = section
    I_t = runway.flange_torsion_constant(b=b, t=t_f)
    eta = runway.web_restraint(a=span, h=h - 2 * t_f, t_w=t_w, I_t=I_t)
    (_, T), *others = wheels
    for s, T_2 in others:
        T = runway.torque_with_neighbour(T=T, T_2=T_2, s=s, a=span, eta=eta)
    return runway.web_bending_stress(T=T, a=span, t_w=t_w, eta=eta)


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("span", [1000, 4000])
@pytest.mark.parametrize("second", [0, 0.5, -1])
def test_bending_of_the_web(name, span, second):
    section = SECTIONS[name]
    e = 0.38 * section[1]
    wheels = [(0, 1e4), (span / 5, second * 1e4)]
    solid = web_stress_by_solid(section, span, e, wheels)
    assert 1 < by_rule(section, span, [(x, F * e) for x, F in wheels]) / solid < 1.45


def test_a_flange_twists_like_a_flat_bar():
    # Saint-Venant's series gives 0.312 b·t³ for sides of 10 to 1, and 0.281 b·t³ for 4 to 1.
    assert runway.flange_torsion_constant(b=10, t=1) == approx(3.12, abs=0.005)
    assert runway.flange_torsion_constant(b=4, t=1) == approx(4 * 0.281, abs=0.002)


def test_the_web_yields_by_its_principal_stresses():
    pulled = runway.local_web_stress(sigma=30, k=2, sigma_T=85)
    assert pulled == 200
    principal = np.linalg.eigvalsh([[-60, 25, 0], [25, pulled, 0], [0, 0, 0]])
    mises = np.linalg.norm(principal - np.roll(principal, 1)) / 2**0.5
    assert runway.web_root_stress(sigma_x=60, sigma_z=pulled, tau=25) == approx(mises)


def test_the_width_of_an_unstiffened_flange_that_bears():
    # IPE 330: web 7.5, two radii of 18, and 7 × 11.5 make 124; a plate of 23 halves the last.
    flange = {"b": 160, "t_w": 7.5, "r": 18, "t_f": 11.5}
    assert runway.effective_flange_width(t=6, **flange) == approx(124)
    assert runway.effective_flange_width(t=23, **flange) == approx(83.75)
    assert runway.effective_flange_width(t=6, **flange | {"b": 100}) == 100
