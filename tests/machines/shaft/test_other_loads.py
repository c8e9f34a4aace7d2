"""Forces that are absent or turn round, hubs that no load weighs, and the shape of the whirl."""

from cmath import rect
from itertools import product
from math import radians
from random import Random

import pytest

from hoistwright.checks.elastic_line import Piece, elastic_line
from hoistwright.machines.shaft.envelope import envelope
from shaft_duties import duty, load, solved

OPPOSED = [(380, 9000), (420, -9000)]


def sizing(*loads, torque=0, speed=100, bearings=(0, 800), **others):
    return solved(duty(800, torque, speed, bearings, *loads, **others)).sizing


def demand(found, id):
    return next(check.demand for check in found.checks if check.id == id)


def test_two_forces_that_cancel_are_each_borne_alone():
    both, alone = sizing(*(load(*each) for each in OPPOSED)), sizing(load(*OPPOSED[0]))
    # 9 kN × 0.38 m × 0.42 m / 0.8 m, and peaks of 2.5 times that
    assert both.values["shaft.design_moment"] > 2.5 * 0.9 * 1795
    assert both.values["shaft.diameter"] >= alone.values["shaft.diameter"]


def test_unless_they_are_stated_to_last():
    lasting = sizing(*(load(*each, lasts="yes") for each in OPPOSED))
    assert demand(lasting, "shaft.deflection") == pytest.approx(lasting.values["shaft.deflection"])
    assert lasting.values["shaft.design_moment"] < 2.5 * 300


def test_forces_may_turn_round_with_the_torque():
    loads = load(400, 3000), load(400, 4000, 90)
    one_way, both_ways = (
        sizing(*loads, torque=100, torque_cycle=cycle).values["bearing_1.worst_load"]
        for cycle in ("pulsating", "reversing")
    )
    # Half of 5 kN, or of 7 kN, and up to 150 N of the shaft
    assert 2500 < one_way < 2650 and 3500 < both_ways < 3650


@pytest.mark.parametrize("seed", range(3))
def test_the_envelope_is_the_worst_of_all_sets(seed):
    draw, pieces = Random(seed), [Piece(0, 1, 1e4, 50)]
    forces = [
        (draw.random(), draw.uniform(-900, 900), radians(draw.randrange(360))) for _ in "12345"
    ]

    def line(acting, pieces):
        each = zip(forces, acting, strict=True)
        return elastic_line(pieces, (0.2, 0.7), [(x, on * rect(F, a)) for (x, F, a), on in each])

    weightless = [pieces[0]._replace(weight=0)]
    singles = [(f[2], line([f is g for g in forces], weightless)) for f in forces]
    found = envelope(line([0] * 5, pieces), singles)
    sets = [line(acting, pieces) for acting in product((0, 1), repeat=5)]
    for name, figures in found._asdict().items():
        worst = [max(map(abs, at)) for at in zip(*(getattr(s, name) for s in sets), strict=True)]
        assert figures == pytest.approx(worst, abs=1e-9)


def test_a_coupling_on_a_long_overhang_lowers_the_critical_speed():
    pins = {"fixed.shaft.diameter": "48 mm", "fixed.bearing.designation": "6206"}
    weighed, assumed = (
        sizing(
            load(150, 100, torque_share="100 %", mass="1 kg"),
            load(800, 0, torque_share="-100 %", **mass),
            torque=50,
            bearings=(20, 300),
            **pins,
        ).values["shaft.critical_speed"]
        for mass in ({"mass": "0.001 kg"}, {})
    )
    # A half coupling of Ø55 × 28 weighs 0.4 kg. A quarter of the overhang's 2.2 kg whirls at its
    # tip, so the speed falls by about a quarter.
    assert assumed / weighed == pytest.approx(0.78, abs=0.04)


def test_a_turning_force_on_an_overhang_makes_a_mass_in_the_span_whirl():
    unbalance = load(800, 1000, turns="yes", mass="0.01 kg")
    loads = load(300, 0, mass="400 kg"), unbalance
    pins = {"fixed.shaft.diameter": "60 mm", "bearings": (0, 600)}
    critical = sizing(*loads, **pins).values["shaft.critical_speed"].shown
    found = sizing(*loads, speed=round(critical / 2**0.5 - 30), **pins | {"bearing_life": "2000 h"})
    # On a plain shaft, 200 Nm at one bearing bend the middle as 3 M / L = 1 kN there would. With
    # ω² near half of the critical, the mass pulls with nearly that. So the far bearing takes about
    # 333 + 500 N, where twice the static load would be 667 N.
    weights = sizing(loads[0], load(800, 0, mass="0.01 kg"), **pins).values["bearing_1.load"]
    assert found.values["bearing_1.worst_load"] - weights > 1.1 * 667
    assert found.values["bearing_1.load"] - weights < 667
