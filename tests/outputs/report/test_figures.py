"""Each diagram meets the figures that the checks were made with."""

import math
from itertools import pairwise

import pytest

from hoistwright.calc import Diagram, Tackle, given
from hoistwright.machines.critical_speed_rig.figures import mode_shape
from hoistwright.outputs.report.charts import chart
from hoistwright.outputs.report.reeving import tackle_figure
from reports import data_of, solved

CRANES = [("jib-crane",), ("jib-crane", "hoist=bought", "rated_load=730 kg", "reach=3.3 m")]
WINCH = ("winch", "rated_load=2.7 t", "falls=3", "fixed.rope.diameter=6 mm")


def drawn(*design):
    sizing = solved(*design).sizing
    return {figure.id: figure for figure in sizing.figures(sizing)}, sizing.values


def at(diagram, curve, place_mm):
    """Before and past a place."""
    figures = zip(diagram.places, diagram.curves[curve][1], strict=True)
    return [figure for place, figure in figures if abs(place - place_mm) < 1e-6]


@pytest.mark.parametrize("design", CRANES)
def test_jib_and_column_start_from_the_checked_forces_and_end_free(design):
    figures, values = drawn(*design)
    assert at(figures["jib.moment"], 0, 0)[1] == pytest.approx(-values["jib.root_moment"])
    assert at(figures["jib.shear"], 0, 0)[1] == pytest.approx(values["beam.shear_force"])
    for n, case in enumerate(("service", "storm")):
        assert at(figures["column.moment"], n, 0)[1] == pytest.approx(values[f"{case}.moment"])
        shear = at(figures["column.shear"], n, 0)[1]
        assert shear == pytest.approx(-values[f"{case}.horizontal_force"])
    for id in ("jib.shear", "jib.moment", "column.shear", "column.moment"):
        assert all(curve[-1] == pytest.approx(0, abs=1e-3) for _, curve in figures[id].curves)


@pytest.mark.parametrize("design", [("lifting-platform",), CRANES[0], WINCH])
def test_a_drums_moments_are_those_of_its_shaft_and_journal(design):
    figures, values = drawn(*design)
    moment = figures["drive_shaft.moment"]
    (_, hub), (_, journal) = moment.marks
    assert at(moment, 0, 0)[1] == pytest.approx(
        values["drive_shaft.forced_moment"] - values["drive_shaft.design_moment"]
    )
    assert at(moment, 0, hub)[0] == pytest.approx(0, abs=1e-3)
    assert at(moment, 1, journal)[0] == pytest.approx(values["journal.design_moment"])


def test_an_axles_peak_is_the_checked_moment():
    figures, values = drawn("sheave", "rope_force=17.3 kN")
    peaks = [max(curve) for _, curve in figures["axle.moment"].curves]
    assert peaks == pytest.approx([values["axle.design_moment"], values["axle.moment"]])
    assert max(figures["axle.shear"].curves[0][1]) == pytest.approx(values["cheek.worst_force"])


def test_the_rigs_moments_and_modes():
    figures, values = drawn("critical-speed-rig")
    for n, (_, curve) in enumerate(figures["shaft.moment"].curves, start=1):
        assert max(curve) == pytest.approx(values[f"shaft.moment_{n}"])
    first, second = figures["rotor.first_mode"], figures["rotor.second_mode"]
    near, disc, far = (place for _, place in first.marks)
    for n in range(len(first.curves)):
        assert at(first, n, disc)[0] == pytest.approx(1, abs=0.01)
        assert abs(at(first, n, near)[0]) < 0.05 and abs(at(first, n, far)[0]) < 0.05
        assert abs(at(second, n, disc)[0]) < 0.1


def test_by_rayleighs_quotient_each_mode_has_the_speed_that_was_checked():
    sizing = solved("critical-speed-rig").sizing
    for id in ("rotor.beam_speed_1", "rotor.second_speed_2"):
        beam, omega = sizing.inputs_of(id), sizing.values[id]
        xs, ys = mode_shape(beam, omega)
        points = list(zip(xs, ys, strict=True))
        y = dict(points)
        slopes = [(y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(points)]
        spans = [0, *((x2 - x0) / 2 for x0, x2 in zip(xs, xs[2:], strict=False)), 0]
        curved = [
            0,
            *((b - a) / l for (a, b), l in zip(pairwise(slopes), spans[1:], strict=False)),
            0,
        ]
        # The curvature jumps at the disc, so there it is taken from each side.
        n = xs.index(beam["tilting_1.at"])
        tilt = slopes[n] - curved[n + 1] * (xs[n + 1] - xs[n]) / 2
        curved[n] = math.hypot(curved[n - 1], curved[n + 1]) / math.sqrt(2)
        bent = sum(c**2 * l for c, l in zip(curved, spans, strict=True))
        moved = sum(y**2 * l for y, l in zip(ys, spans, strict=True))
        strain = bent * beam["stretch_1.E"] * beam["stretch_1.I"]
        strain += sum(beam[f"spring_{n}.stiffness"] * y[beam[f"spring_{n}.at"]] ** 2 for n in "12")
        mass = moved * beam["stretch_1.mass"] / beam["stretch_1.length"]
        mass += sum(beam[f"mass_{n}.mass"] * y[beam[f"mass_{n}.at"]] ** 2 for n in "12")
        mass += beam["tilting_1.inertia"] * tilt**2
        assert math.sqrt(strain / mass) == pytest.approx(omega, rel=0.01)


@pytest.mark.parametrize("order", [1, 2])
def test_a_bare_shaft_on_stiff_bearings_whirls_as_a_sine(order):
    figures = {"stretch_1.length": 1, "stretch_1.E": 1, "stretch_1.I": 1, "stretch_1.mass": 1}
    figures |= {"spring_1.at": 0, "spring_2.at": 1}
    figures |= {"spring_1.stiffness": 1e8, "spring_2.stiffness": 1e8}
    beam = {name: given(name, figure) for name, figure in figures.items()}
    places, shape = mode_shape(beam, (order * math.pi) ** 2)
    sine = [math.copysign(1, shape[5]) * math.sin(order * math.pi * x) for x in places]
    assert shape == pytest.approx(sine, abs=1e-4)


@pytest.mark.parametrize(
    ("machine", "moving"), [("lifting-platform", 2), ("jib-crane", 3), ("traction-lift", 0)]
)
def test_the_reeving_shows_the_sheaves_that_were_sized(machine, moving):
    solution = solved(machine)
    figures = (figure for each in data_of(solution)["elements"] for figure in each["figures"])
    (legend,) = [figure["legend"] for figure in figures if figure["kind"] == "reeving"]
    assert sum(line.startswith("Moving") for line in legend) == moving
    for part in ("sheave", "drum"):
        if diameter := solution.sizing.values.get(f"{part}.diameter"):
            assert any(f"{part} ø{diameter.shown:g}," in line.lower() for line in legend)


def test_a_winchs_scheme_has_its_falls_and_lead_sheaves():
    assert drawn(*WINCH)[0]["rope.reeving"] == Tackle("rope.reeving", falls=3, fixed_sheaves=1)
    for falls in range(1, 9):
        figure = tackle_figure(Tackle("rope", falls, fixed_sheaves=0))
        ys = [y for _, y in figure["rope"]]
        middle = (min(ys) + max(ys)) / 2
        assert sum((a < middle) != (b < middle) for a, b in pairwise(ys)) == falls


def test_a_chart_puts_each_figure_at_its_tick():
    laid_out = chart(Diagram("a.b", "", "mm", "N", (0, 300, 1000), (("one", (-20, 60, 0)),)))
    x, y = ({name: at for at, name in laid_out[axis]} for axis in ("x_ticks", "y_ticks"))
    points = [(x["0"], y["−20"]), (x["300"], y["60"]), (x["1000"], y["0"])]
    assert laid_out["curves"][0]["points"] == points
