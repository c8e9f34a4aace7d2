"""The shaft as it is modelled, solved again by PyNite in newtons and millimetres."""

from itertools import accumulate, pairwise
from math import cos, hypot, pi, sin

import numpy as np
import pytest
from Pynite import FEModel3D

from duties import solve
from shaft_duties import CORNERS, NAME, seeded_duties

E, DENSITY, G = 210_000, 7.85e-9, 9810
DUTIES = [*CORNERS.values(), *seeded_duties(8, seed=6)]


def meshed(solution):
    """With its nodes by place, and what each weighs if the forces are weights. Y is up."""
    (shaft,) = (child for child in solution.model.root.children if child.role == "shaft")
    steps, design = shaft.item.recipe.outside, solution.design
    ends = list(accumulate((step.length_mm for step in steps), initial=shaft.at.origin[0]))
    bearings = sorted(at.shown for at in design.quantities("bearings"))
    loads = design.tables("loads")
    places = {round(x, 3) for x in (*ends, *bearings, *(load["at"].shown for load in loads))}
    places |= {x for x in np.linspace(ends[0], ends[-1], 25).round(3) if far(x, places)}

    fe = FEModel3D()
    fe.add_material("steel", E, E / 2.6, 0.3, 0)
    names = {x: fe.add_node(f"N{n}", x, 0, 0) for n, x in enumerate(sorted(places))}
    weights = dict.fromkeys(names, 0.0)
    for n, (a, b) in enumerate(pairwise(names)):
        d = steps[sum(end < (a + b) / 2 for end in ends) - 1].diameter_mm
        A, I = pi * d**2 / 4, pi * d**4 / 64
        fe.add_member(f"M{n}", names[a], names[b], "steel", fe.add_section(f"S{n}", A, I, I, 2 * I))
        fe.add_member_dist_load(f"M{n}", "FY", -A * DENSITY * G, -A * DENSITY * G)
        for x in (a, b):
            weights[x] += A * DENSITY * G * (b - a) / 2
    for n, x in enumerate(bearings):
        fe.def_support(names[x], n == 0, True, True, n == 0, False, False)
    for load in loads:
        x, force, angle = load["at"].shown, float(load["force"]), float(load["angle"])
        fe.add_node_load(names[x], "FY", -force * cos(angle))
        fe.add_node_load(names[x], "FZ", force * sin(angle))
        weights[x] += abs(force)
    fe.analyze_linear(check_stability=False)
    return fe, {x: fe.nodes[name] for x, name in names.items()}, bearings, weights


def far(x, places):
    return all(abs(x - place) > 5 for place in places)


@pytest.mark.parametrize("duty", DUTIES, ids=map(str, range(len(DUTIES))))
def test_it_agrees_with_pynite_within_a_hundredth(duty, monkeypatch):
    # PyNite's own elements have no shear deformation. The beam study confirms that part.
    monkeypatch.setattr("hoistwright.machines.shaft.bending.SHEAR_SHARE", 1e9)
    solution = solve(NAME, duty)
    values, case = solution.sizing.values, "Combo 1"
    fe, nodes, bearings, weights = meshed(solution)

    for n, node in enumerate((nodes[x] for x in bearings), start=1):
        reaction = hypot(node.RxnFY[case], node.RxnFZ[case])
        assert values[f"bearing_{n}.load"] == pytest.approx(reaction, rel=0.01)
        slope = hypot(node.RY[case], node.RZ[case])
        assert values[f"bearing_{n}.slope"] == pytest.approx(slope, rel=0.01)
    sag = max(hypot(node.DY[case], node.DZ[case]) for node in nodes.values())
    assert values["shaft.deflection"].shown == pytest.approx(sag, rel=0.01)
    moment = max(hypot(m.moment("My", 0), m.moment("Mz", 0)) for m in fe.members.values())
    assert values["shaft.max_moment_with_weights"] == pytest.approx(moment / 1000, rel=0.01)

    line = next(d for d in solution.sizing.diagrams if d.id == "shaft.deflection")
    curves = dict(line.curves)
    for x, node in nodes.items():
        drawn = [np.interp(x, line.places, curves[name]) for name in ("vertical", "horizontal")]
        assert drawn == pytest.approx([-node.DY[case], node.DZ[case]], abs=0.01 * sag)

    # The first mode of PyNite's stiffness, with masses lumped at its nodes.
    K = fe.Ke(sparse=False, check_stability=False)
    free = [x for x in nodes if x not in bearings]
    rows = [6 * nodes[x].ID + 1 for x in free] + [6 * node.ID + 5 for node in nodes.values()]
    flexibility = np.linalg.inv(np.asarray(K)[np.ix_(rows, rows)])[: len(free), : len(free)]
    greatest = max(np.linalg.eigvals(flexibility * [weights[x] / G for x in free]).real)
    assert values["shaft.critical_speed"] == pytest.approx(greatest**-0.5, rel=0.01)
