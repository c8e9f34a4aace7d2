"""Fillet welds and the walls that they join, against hand figures and sums over their sections."""

import numpy as np
import pytest
from pytest import approx

from hoistwright.calc import Calc, Check, given
from hoistwright.catalog import standard_catalog
from hoistwright.checks import parent_metal, weld, weld_fatigue
from hoistwright.checks.parent_metal import edge, face, hollow_end
from hoistwright.checks.statics import WHOLE, mm
from hoistwright.checks.steel import FatigueLoad

CATALOG = standard_catalog()
STOUT = (face(40), edge(40, fillets=2))
TWO_MILLION = FatigueLoad(WHOLE, given("cycles", 2e6))  # at which a detail bears its category


def kn(force):
    return given("force", force, "kN")


def knm(moment):
    return given("moment", 1000 * moment, "N*m")


def record(throat_mm=None):
    pins = {"w.throat": mm("w.throat", throat_mm)} if throat_mm else {}
    return Calc(pins, {"steel.fatigue_factor": WHOLE})


def utilisations(calc):
    return {entry.id: entry.utilisation for entry in calc.entries if isinstance(entry, Check)}


def pair(throat_mm, walls=STOUT, fatigue_load=None, calc=None, **loads):
    """Two seams, each 100 mm long."""
    calc = calc or record(throat_mm)
    weld.size_seams(
        calc,
        CATALOG,
        "w",
        count=2,
        length=mm("l", 100),
        fatigue_load=fatigue_load,
        walls=walls,
        **loads,
    )
    return utilisations(calc)


@pytest.mark.parametrize("direction", ["V", "N"])
def test_a_fillet_has_the_strength_that_tables_give_it(direction):
    # Design tables give 241 MPa for S355 with f_u = 470 MPa, so 1000 mm² of throat bear 241 kN.
    assert weld.weld_strength(f_u=470, beta_w=0.9) == approx(241, abs=0.5)
    assert pair(5, **{direction: kn(241)})["w.strength"] == approx(1, abs=0.002)


def test_forces_along_and_across_a_fillet_add_as_vectors():
    assert pair(5, V=kn(0.6 * 241), N=kn(0.8 * 241))["w.strength"] == approx(1, abs=0.002)


@pytest.mark.parametrize(
    ("cycles", "loads"),
    [
        (2e6, {"N": 36}),
        (2e6, {"V": 80}),
        (2e6 / 8, {"N": 72}),  # a slope of 3
        (2e6 / 32, {"V": 160}),  # a slope of 5
        (2e6, {"N": 28.573, "V": 69.644}),  # each alone lasts four million
    ],
)
def test_a_throat_of_1000_mm2_is_just_worn_out(cycles, loads):
    fatigue_load = FatigueLoad(WHOLE, given("cycles", cycles))
    found = pair(5, fatigue_load=fatigue_load, **{name: kn(force) for name, force in loads.items()})
    assert found["w.fatigue"] == approx(1, abs=1e-4)


def test_two_ranges_that_each_use_up_the_life_do_twice_the_damage():
    twice = weld_fatigue.combined_range(sigma=36, tau=80, sigma_Rd=36, tau_Rd=80)
    assert twice == approx(45.36, abs=0.005)  # what category 36 bears one million times


@pytest.mark.parametrize(
    ("walls", "most_mm"),
    [
        ((face(10), edge(20, fillets=2)), 7),
        ((face(20), edge(10, fillets=2)), 7),
        ((face(20), hollow_end(5)), 5),
        ((face(6), hollow_end(5)), 4.2),
        ((face(3), edge(3, fillets=1)), 3),
    ],
)
def test_a_throat_keeps_in_proportion_to_the_thinner_wall(walls, most_mm):
    assert pair(25, walls, V=kn(1))["w.proportion"] == approx(25 / most_mm)
    calc = record()
    assert pair(None, walls, calc=calc, V=kn(900))["w.strength"] > 1
    assert calc.value("w.throat").shown == int(most_mm)
    assert parent_metal.greatest_throat(k=0.7, t=10, a_min=3) == approx(7)


@pytest.mark.parametrize("throat_mm", [3, 25])
def test_no_throat_strengthens_the_plate_between_two_fillets(throat_mm):
    # A plate 100 by 10 in S355 yields at 355 kN in tension, 205 kN in shear and 5.917 kN·m.
    walls = (face(40), edge(10, fillets=2))
    for load in ({"N": kn(355)}, {"V": kn(205)}, {"M": knm(5.917)}):
        assert pair(throat_mm, walls, **load)["w_wall.strength"] == approx(1, abs=0.001)
    for load in ({"N": kn(71)}, {"V": kn(100)}):
        assert pair(throat_mm, walls, TWO_MILLION, **load)["w_toe.fatigue"] == approx(1)


def test_a_thin_face_is_torn_out_in_shear():
    # Along both toes, 2 · 100 mm · 3 mm at 205 MPa.
    found = pair(3, (face(3), edge(20, fillets=2)), N=kn(123))
    assert found["w_wall.strength"] == approx(1, abs=0.001)
    assert found["w.strength"] < 1


def test_the_equivalent_stresses_are_those_of_the_stress_tensor():
    def von_mises(tensor):
        deviator = np.array(tensor) - np.trace(tensor) / 3 * np.eye(3)
        return np.sqrt(1.5 * np.sum(deviator**2))

    in_edge, in_face = [[90, 40, 0], [40, 0, 0], [0, 0, 0]], [[0, 40, 90], [40, 0, 0], [90, 0, 0]]
    assert parent_metal.edge_stress(sigma=90, tau=40) == approx(von_mises(in_edge))
    assert parent_metal.face_stress(sigma=90, tau=40) == approx(von_mises(in_face))


def test_normal_stresses_against_a_sum_over_the_section():
    x, y = np.meshgrid(np.arange(-49.75, 50, 0.5), np.arange(-29.75, 30, 0.5))
    N, M_x, M_y = 5e4, 3e6, 1e6

    def at_corner(metal, M_y):
        A, I_x, I_y = (0.25 * np.sum(metal * z) for z in (1, x**2, y**2))
        return N / A + M_x * 50 / I_x + M_y * 30 / I_y

    box = weld.frame_normal_stress(N=N, M_x=M_x, M_y=M_y, H=100, B=60, h=90, b=50)
    assert box == approx(at_corner((abs(x) > 45) | (abs(y) > 25), M_y), rel=1e-4)
    strips = weld.seams_normal_stress(N=N, M=M_x, n=2, l=100, t=5)
    assert strips == approx(at_corner(abs(y) > 25, 0), rel=1e-4)


def test_a_hollow_sections_end_is_a_poor_detail():
    # A sharp-cornered box 100 by 5 has 1900 mm², which at category 36 bear 68.4 kN.
    calc, side, walls = record(), mm("side", 100), (face(20), hollow_end(5))
    loads = {"N": kn(68.4), "V": kn(0), "fatigue_load": TWO_MILLION}
    weld.size_frame_weld(calc, CATALOG, "w", h=side, b=side, walls=walls, **loads)
    assert utilisations(calc)["w_toe.fatigue"] == approx(1)


def test_the_wall_of_a_tube_at_its_ring_weld():
    # A thin tube Ø200 by 5 has a modulus of 157.1 cm³ in bending, and twice that in torsion.
    calc, walls = record(), (face(20), hollow_end(5))
    design = weld.RingLoads(knm(0), knm(314.2 * 0.205), kn(0))
    service = weld.RingLoads(knm(157.1 * 0.036), knm(0), kn(0))
    loads = {"design": design, "service": service, "fatigue_load": TWO_MILLION}
    weld.size_ring_weld(calc, CATALOG, "w", d=mm("d", 200), count=1, walls=walls, **loads)
    found = utilisations(calc)
    assert (found["w_wall.strength"], found["w_toe.fatigue"]) == approx((1, 1), abs=0.001)


def test_the_wall_beneath_a_lap():
    # 400 mm of seam on 5 mm of wall are 2000 mm²: 410 kN in shear, and 142 kN at category 71.
    calc, side, walls = record(), mm("side", 100), (face(5), edge(20, fillets=1))
    loads = {"V": kn(142), "T": knm(0), "fatigue_load": TWO_MILLION}
    weld.size_lap_weld(calc, CATALOG, "w", h=side, b=side, walls=walls, **loads)
    found = utilisations(calc)
    assert (found["w_wall.strength"], found["w_toe.fatigue"]) == approx((142 / 410, 1), abs=0.001)


@pytest.mark.parametrize("pinned_mm", [None, 3, 25])
def test_a_plate_grows_until_it_takes_the_throat_that_its_load_needs(pinned_mm):
    # 50 kN at category 36 need 6.9 mm of throat, and so a plate of 10 mm; 8 mm would hold itself.
    def verify(calc, t):
        walls = (face(40), edge(t.shown, fillets=2))
        weld.look_ahead(calc, lambda calc: pair(None, walls, TWO_MILLION, calc, N=kn(50)))

    assert record(pinned_mm).select_size("t", (6, 8, 10, 12, 40), "mm", verify).shown == 10
