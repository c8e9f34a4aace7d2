"""Each machine's beam study confirms its calculation, and catches one that is wrong."""

from dataclasses import replace
from functools import cache
from importlib import import_module
from io import BytesIO

import pytest
from matplotlib.image import imread

import rig_duties
import shaft_duties
from duties import solve
from hoistwright.calc import Value
from hoistwright.calc.record import Step
from hoistwright.machines import MACHINES
from hoistwright.model.model import Model

pytestmark = pytest.mark.slow

NAMES = ("jib-crane", "lifting-platform", "critical-speed-rig", "shaft")
SECOND_SPEEDS = [f"rotor.{span}second_speed_{n}" for span in ("", "short_") for n in range(1, 5)]


def module(name):
    (path,) = (path for path in MACHINES[name].studies if path.endswith(".beam_study"))
    return import_module(path)


@cache
def default(name):
    return solve(name, {})


@pytest.fixture
def comparisons(monkeypatch):
    """By id. Pictures take most of a study's time, so none is drawn."""

    def of(name, solution):
        for drawing in ("deflected", "mode_shapes"):
            monkeypatch.setattr(module(name), drawing, lambda *_, **__: None, raising=False)
        findings = (study.run(1) for study in module(name).studies(solution))
        return {each.id: each for finding in findings for each in finding.comparisons}

    return of


def unsafe(found):
    return {id for id, each in found.items() if not each.holds}


@pytest.mark.parametrize("name", NAMES)
def test_the_default_design_is_confirmed_in_its_own_values(name):
    solution = default(name)
    checks = {check.id for check in solution.sizing.checks}
    for study in module(name).studies(solution):
        finding = study.run(1)
        assert finding.comparisons and finding.pictures
        for each in finding.comparisons:
            assert each.holds, each
            assert each.hand is solution.sizing.values[each.id]
            assert set(each.checks) <= checks
            assert (each.coarse is None) == (len(finding.meshes) == 1)
            assert abs(each.refinement or 0) < 0.02
        for picture in finding.pictures:
            pixels = imread(BytesIO(picture.png))
            assert pixels.shape[1] == 1400
            coloured = abs(pixels[..., 0] - pixels[..., 2]) > 0.2
            assert coloured[:, :1100].sum() > 2000, "beside the colour bar"


def test_a_second_run_gives_the_same_figures_and_bytes():
    (study,) = module("shaft").studies(default("shaft"))
    assert study.run(1) == study.run(2)


@pytest.mark.parametrize(
    ("name", "falsified"),
    [
        ("jib-crane", {"hook.deflection": 0.85, "column.stress": 0.85, "ring.stress": 0.8}),
        ("lifting-platform", {"guide.tilt": 0.7, "girder.stress": 0.4}),
        ("critical-speed-rig", {"rotor.critical_speed_1": 1.15, "rotor.critical_speed_2": 0.85}),
        ("critical-speed-rig", dict.fromkeys(SECOND_SPEEDS, 1.15) | {"shaft.whirl_stress": 0.85}),
        ("shaft", {"shaft.critical_speed": 1.15, "bearing_1.load": 0.85}),
    ],
)
def test_a_false_hand_figure_is_caught(comparisons, name, falsified):
    def changed(entry):
        if not (isinstance(entry, Step) and entry.result.id in falsified):
            return entry
        value = entry.result
        return entry._replace(result=Value(falsified[value.id] * value, value.id, value.unit))

    solution = default(name)
    sizing = replace(solution.sizing, entries=tuple(map(changed, solution.sizing.entries)))
    found = comparisons(name, replace(solution, sizing=sizing))
    assert unsafe(found) == set(falsified) & set(found)
    assert len(unsafe(found)) >= 2


@pytest.mark.parametrize(
    ("name", "thinner", "caught"),
    [
        ("jib-crane", {"fixed.column.wall": "6.3 mm"}, {"hook.deflection", "column.stress"}),
        ("lifting-platform", {"fixed.girder.section": "SHS60x60x4"}, {"girder.stress"}),
        ("critical-speed-rig", {"fixed.shaft.diameter": "15 mm"}, {"shaft.sag"}),
    ],
)
def test_a_model_that_is_thinner_than_its_calculation_is_caught(comparisons, name, thinner, caught):
    solution = default(name)
    if name == "jib-crane":
        thinner = thinner | {
            "fixed.column.diameter": solution.sizing.values["column.diameter"].text
        }
    swapped = replace(solution, model=solve(name, thinner).model)
    assert unsafe(comparisons(name, swapped)) >= caught


@pytest.mark.parametrize("name", NAMES)
def test_a_design_without_a_model_has_no_study(name):
    solution = default(name)
    empty = Model(root=replace(solution.model.root, children=()), misfit="No room")
    assert not module(name).studies(replace(solution, model=empty))


@pytest.mark.parametrize("duty", [*rig_duties.CORNERS.values(), *rig_duties.seeded_duties(3, 5)])
def test_the_rigs_speeds_and_stresses_agree_within_three_per_cent(comparisons, duty):
    for each in comparisons(rig_duties.NAME, rig_duties.solved(duty)).values():
        assert abs(each.difference) < 0.03, each


@pytest.mark.parametrize(
    "duty",
    [
        *shaft_duties.CORNERS.values(),
        *shaft_duties.seeded_duties(6, 20),
        shaft_duties.duty(
            900,
            200,
            600,
            (100, 700),
            shaft_duties.load(400, 3000, 30, turns="yes", mass="40 kg"),
            shaft_duties.load(850, 2000, 120),
        ),
    ],
)
def test_the_shaft_agrees(comparisons, duty):
    for id, each in comparisons(shaft_duties.NAME, shaft_duties.solved(duty)).items():
        is_statics = id.endswith(("load", "weights"))
        assert abs(each.difference) < (0.002 if is_statics else 0.01), each
