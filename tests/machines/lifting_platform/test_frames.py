"""The hand calculation of tower and platform, against finite elements of the same frames."""

import numpy as np
import pytest

from hoistwright.fea.beams.readings import compared
from hoistwright.machines.lifting_platform.beam_study import Analysis
from hoistwright.model.frame import Flat
from platform_duties import CORNERS, duty, solved

DUTIES = {
    "default": {},
    "corner": {
        "rated_load": "4600 kg",
        "lift_speed": "5 m/min",
        "deck_length": "800 mm",
        "deck_width": "2 m",
        "load_eccentricity": "1075 mm",
    },
    "heavy-and-squat": CORNERS["heavy-and-squat"],
    "small": {
        "rated_load": "250 kg",
        "lift_height": "300 mm",
        "deck_length": "800 mm",
        "deck_width": "800 mm",
    },
    "large": {
        "rated_load": "5 t",
        "lift_height": "2 m",
        "lift_speed": "4 m/min",
        "deck_length": "2.5 m",
        "deck_width": "2.5 m",
    },
    "long": {
        "rated_load": "3 t",
        "deck_length": "2.4 m",
        "deck_width": "1 m",
        "load_eccentricity": "1 m",
        "mechanism_group": "4m",
    },
    "wide": {
        "rated_load": "800 kg",
        "lift_height": "1.6 m",
        "deck_length": "900 mm",
        "deck_width": "2.2 m",
        "load_eccentricity": "0 mm",
        "mechanism_group": "2m",
    },
}
# How many times the elements' figure the hand's may be, since it bounds many cases at once
MOST = {
    **{
        f"{member}.{figure}": most
        for member in ("post", "ring", "brace", "tie", "leg", "sheave_beam", "girder", "stringer")
        for figure, most in (("stress", 4), ("stress_range", 4.5))
    },
    "brace.stress_range": 7,  # by hand, the pull of the lead reverses too
    "strut.buckling_stress": 12,
    "strut_weld_toe.stress_range": 12,
    "post_cap.wall_force": 4,
    "crossing.force": 4,
    "crossing.pull": 6,
    "lower_leg.buckling_stress": 4,
    "leg.force": 4,
    "leg.head_moment": 4,
    "leg.deflection": 5,
    "girder.deflection": 7,
    "stringer.deflection": 7,
    "guide.tilt": 2,
    "anchor.tower_pull": 4,
    "anchor.tower_pull_in_service": 4,
    "anchor.tower_shear": 3,
}


@pytest.fixture(scope="module", params=DUTIES)
def study(request):
    return Analysis(solved(DUTIES[request.param]))


def service_cases(solved):
    return [(n, case) for n, case in enumerate(solved.frame.cases) if not case.design]


def test_each_beam_lies_on_a_member_of_the_weldment_with_its_section(study):
    root = study.solution.model.root
    weldments = {item.role: item for item in root.items()}
    for role, frame in study.frames.items():
        parts = list(weldments[role].parts())
        for beam in frame.beams:
            if isinstance(beam.section, Flat) or beam.role.endswith("tie"):
                continue
            on_line = [
                part
                for part in parts
                if part.item.role == beam.role
                and all(np.hypot(*part.at.inverse().point(n)[:2]) < 0.2 for n in beam.nodes)
            ]
            assert {part.item.recipe.section for part in on_line} == {beam.section}, beam
            is_square = beam.section.iy_cm4 == beam.section.iz_cm4
            assert is_square or abs(np.dot(on_line[0].at.y, beam.depth)) == pytest.approx(1)


@pytest.mark.parametrize("frame", ["tower", "platform"])
def test_the_reactions_balance_the_loads(study, frame):
    solved = getattr(study, frame)
    held = [(support.node, solved.reaction(support)) for support in solved.frame.supports]
    for n, case in enumerate(solved.frame.cases):
        forces = [(load.at, load.force_n) for load in case.loads]
        forces += [(node, reaction[:3, n]) for node, reaction in held]
        at, force = np.array(forces).transpose(1, 0, 2)
        moment = np.cross(at, force).sum(axis=0) + sum(reaction[3:, n] for _, reaction in held)
        assert force.sum(axis=0) == pytest.approx(0, abs=1), case.name
        assert moment == pytest.approx(0, abs=1e3), case.name


def test_the_falls_carry_the_whole_platform(study):
    solved = study.platform
    rest = next(support for support in solved.frame.supports if support.name == "rest")
    assert solved.reaction(rest) == pytest.approx(0, abs=1)
    for _, case in service_cases(solved):
        deck = max(load.at[2] for load in case.loads)
        down = sum(load.force_n[2] for load in case.loads if load.at[2] == deck)
        assert -down == pytest.approx(study.solution.sizing.values["total.weight"])


def test_the_tower_takes_the_wheel_forces_that_the_platform_needs(study):
    platform = study.platform
    wheels = [support for support in platform.frame.supports if support.name != "rest"]
    on_tower = {case.name: case.loads for case in study.frames["base-frame"].cases}
    for height in {wheel.node[2] for wheel in wheels}:
        row = sum(platform.reaction(wheel)[:2] for wheel in wheels if wheel.node[2] == height)
        for n, case in enumerate(platform.frame.cases):
            loads = on_tower[f"{case.name}, bottom"]
            pressed = sum(np.array(load.force_n[:2]) for load in loads if load.at[2] == height)
            assert pressed == pytest.approx(-row[:, n], abs=5), case.name


def test_every_hand_figure_is_on_the_safe_side_and_not_far_off(study):
    found = compared(study.solution.sizing, study.tower_readings() + study.platform_readings())
    assert {each.id for each in found} == set(MOST)
    for each in found:
        assert 0.97 * each.fe <= each.hand <= MOST[each.id] * each.fe, each


@pytest.mark.parametrize(
    "settings",
    [
        duty(4047, 315, 2.8, 2364, 1672, "1Cm") | {"load_eccentricity": "2 mm"},
        duty(3804, 303, 3.3, 867, 1188, "3m") | {"load_eccentricity": "630 mm"},
    ],
    ids=["stout-legs", "stiff-deck"],
)
def test_the_legs_are_on_the_safe_side_where_the_hand_figures_are_tightest(settings):
    study = Analysis(solved(settings))
    for each in compared(study.solution.sizing, study.platform_readings()):
        assert 0.97 * each.fe <= each.hand, each
