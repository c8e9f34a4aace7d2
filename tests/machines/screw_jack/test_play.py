"""The levers that play adds, an overload that is askew, and the jack with nothing on it."""

import numpy as np
import pytest

from jack_duties import CORNERS, solved
from solutions import failed_ids


def test_play_leaves_a_base_of_200_mm_too_narrow():
    # A rigid Tr52x8 jack has 1632 Nm against 2500 Nm, or 1.53. Even a new one has 0.5 mm above its
    # sole of 115 mm, which moves the head 3.3 mm, and 0.5 mm beside it: 95 Nm more, so 1.45.
    pins = {"spindle.diameter": "52 mm", "handle.length": "600 mm", "base.width": "200 mm"}
    sizing = solved({f"fixed.{key}": size for key, size in pins.items()}).sizing
    assert sizing.values["base.standing_moment"] / sizing.values["base.moment"] < 1.45
    assert "base.tipping" in failed_ids(sizing)


@pytest.mark.parametrize("corner", CORNERS)
def test_the_head_wanders_as_far_as_its_joints_can_be_rocked(corner):
    values = {id: value.shown for id, value in solved(CORNERS[corner]).sizing.values.items()}

    def rocked(point, pivot, angle):
        return pivot + (point - pivot) * np.exp(-1j * angle)

    head = 0.1 + 1j * values["machine.height"]
    head = rocked(head, head.imag * 1j - 1j * values["spindle.free_length"], values["spindle.tilt"])
    arm = values["keeper.arm"]
    head = rocked(head, arm / 2 + 1j * values["base.thickness"], np.arcsin(0.8 / arm))
    assert values["base.play"] == pytest.approx(head.real + 1, rel=0.002)


def test_an_overload_is_as_far_askew_as_the_rated_load():
    # 300 N on 600 mm lift 55 kN with a Tr52x8. At 10 mm and with 5 % sideways, 380 mm above the
    # nut, they bend its neck of Ø42 with 1.6 kNm: 220 MPa, 260 with the thrust, before the hand's
    # pull, play and sway. E335 of this size yields at 305 MPa.
    pins = {"fixed.spindle.diameter": "52 mm", "fixed.handle.length": "600 mm"}
    sizing = solved(pins).sizing
    assert sizing.values["spindle.design_moment"] > 1600 + 300 * 0.38 + 55e3 * 0.004
    assert "spindle.bending" in failed_ids(sizing)


def test_a_load_askew_lifts_the_sole_into_its_keepers():
    # 1835 Nm over 130 mm press each edge with 14.1 kN, and the spindle's own pull, 54.5 mm up, with
    # 2.6 kN more. A friction of 0.15 at both edges and 1250 N of side load make 6.27 kN.
    assert solved({}).sizing.values["slide.force_askew"] == pytest.approx(6270, abs=10)


def test_a_long_handle_topples_the_empty_jack_on_a_narrow_base():
    sizing = solved(CORNERS["largest"] | {"fixed.base.width": "400 mm"}).sizing
    assert "base.empty_tipping" in failed_ids(sizing)


@pytest.mark.parametrize("corner", CORNERS)
def test_the_empty_jacks_centre_of_mass_lies_well_within_its_base(corner):
    solution = solved(CORNERS[corner])
    parts = list(solution.model.root.parts())
    (handle,) = (part for part in parts if part.item.role == "handle")
    bounds = handle.item.bounds_at(handle.at)
    reach = (bounds.low[0] + bounds.high[0]) / 2
    offset = reach * handle.item.mass_kg / sum(part.item.mass_kg for part in parts)
    assert 1.5 * abs(offset) < solution.sizing.values["base.width"].shown / 2
