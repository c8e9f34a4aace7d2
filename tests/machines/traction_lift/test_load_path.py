"""The load path from the brake to the bed, against statics that are worked out here."""

from math import cos, sin

import pytest

from frames import CASE, Frame
from lift_duties import CORNERS, solved
from solutions import failed_ids, item_of


def places(item):
    return {child.role: [mm / 1000 for mm in child.at.origin] for child in item.children}


def corner_moment(solution, car_n, weight_n, torque_nm):
    """The greater at the two posts' heads, in an elastic side frame on hinged feet."""
    machine, bed = places(item_of(solution, "machine")), places(item_of(solution, "bed"))
    (x_s, _, z_s), (x_d, _, z_d) = machine["sheave-set"], machine["deflector-set"]
    posts = [bed[f"post-{end}-left"][0] for end in ("front", "rear")]
    upper, lower = bed["beam-left"][2], bed["deflector-beam-left"][2]
    frame, wrap = Frame(), solution.sizing.values["sheave.wrap"]
    for x in posts:
        frame.line((x, lower), (x, upper))
    for x in posts:
        frame.line((x, 0), (x, lower))
        frame.hold((x, 0), "DX DY DZ RX RY")
    frame.line((posts[0], upper), (x_s, upper), (posts[1], upper))
    frame.line((posts[0], lower), (x_d, lower), (posts[1], lower))
    horizontal, slanted = car_n * sin(wrap) / 2, -car_n * cos(wrap) / 2
    turning = torque_nm + horizontal * (z_s - upper)
    frame.load((x_s, upper), FX=-horizontal, FY=-slanted - weight_n / 2, MZ=turning)
    frame.load((x_d, lower), FX=horizontal, FY=slanted - car_n / 2, MZ=-horizontal * (z_d - lower))
    members = list(frame.solved().model.members.values())[:2]
    return max(abs(post.moment("Mz", post.L(), CASE)) for post in members)


@pytest.mark.parametrize(
    "duty",
    [*CORNERS.values(), {"car_depth": "700 mm"}, {"car_depth": "1800 mm"}, {"car_mass": "3 t"}],
)
def test_the_beds_corners_bear_what_an_elastic_frame_gives_them(duty):
    solution = solved(duty)
    values = solution.sizing.values
    car, weight = values["start.tight_force"], values["lowering.counterweight_force"]
    peak = corner_moment(solution, 3 * car, 3 * weight, values["sheave.design_torque"])
    for id, sense in (("held_car", 1), ("held_weight", -1)):
        falls = [1.1 * values[f"{id}.{fall}_force"] for fall in ("tight", "slack")][::sense]
        torque = (falls[0] - falls[1]) * values["sheave.diameter"] / 2
        peak = max(peak, corner_moment(solution, *falls, torque))
    assert peak < values["bed.joint_moment"] < 2 * peak
    # From starting the full car up to starting the empty one down
    car -= values["empty_start.eased_force"]
    weight = values["start.eased_force"] - values["empty_start.tight_force"]
    swing = corner_moment(solution, car, weight, (car - weight) * values["sheave.diameter"] / 2)
    assert swing < values["bed_weld.stress_range"] * values["bed_weld.modulus_x"]


@pytest.mark.parametrize("impact", [2, 4, 5])
def test_a_harder_jerk_on_the_ropes_hides_none_of_the_corners_fatigue(impact):
    pins = {f"fixed.sling_{part}.section": "UPN120" for part in ("top", "bottom")}
    pins |= {"fixed.sling_end_weld.throat": "3 mm", "factors.rope.impact": impact}
    values = solved(pins).sizing.values
    # 1.2 × 450 kg come and go, 156 mm forward and 125 mm aside, and the car's own moments of 676
    # and 313 Nm swing by 0.4 of themselves. Four seams 110 long take that, and half
    # of the change from 1.2 × 1206 kg to 0.8 × 700 kg.
    tilt, racking = 5297 * 0.156 + 0.4 * 676, 5297 * 0.125 + 0.4 * 313
    couple = tilt / values["sling.tilt_moment"] * values["sling.tilt_couple"]
    assert values["sling_end_weld.normal_range"] > 0.99 * racking / 4 / 24.2e-6
    assert values["sling_end_weld.shear_range"] > 0.99 * (4352 + couple) / 1320e-6


GENEROUS = {"factors.inertia.allowance": 1.5}


def test_a_generous_allowance_of_inertia_lightens_neither_flywheel_nor_brake():
    usual, generous = (solved(settings).sizing.values for settings in ({}, GENEROUS))
    assert generous["flywheel.inertia"] >= usual["flywheel.inertia"]
    assert generous["brake_test.torque_min"] > usual["brake_test.torque_min"]


def test_a_brake_is_too_hard_for_the_grip_by_the_inertia_that_is_installed():
    pins = {"flywheel.diameter": "400 mm", "flywheel.width": "55 mm", "brake.torque": "140 N*m"}
    sizing = solved(GENEROUS | {f"fixed.{key}": size for key, size in pins.items()}).sizing
    # 140 Nm on 1.085 + 0.027 kgm² and an iron rim of Ø210 × 84 × 10.5, 0.040 kgm², through a
    # ratio of 30 and a sheave of 425 mm
    assert sizing.values["emergency.deceleration"] == pytest.approx(0.861, abs=0.001)
    assert "brake.grip" in failed_ids(sizing)


def test_the_load_that_crosses_the_sill_tires_the_sling():
    deep = {"rated_load": "1000 kg", "car_depth": "2100 mm", "lift_height": "20 m"}
    values = solved(deep).sizing.values
    # 400 kg stand more than 1050 mm before the rails at each loading: over 4120 N·m.
    assert values["sling.range.tilt_whole"] > 4120 + 0.2 * 1300 > values["sling.range.running_tilt"]


@pytest.mark.parametrize(("diameter", "width"), [(400, 130), (600, 200)])
def test_a_flywheel_too_large_for_any_bar_is_cut_from_plate(diameter, width):
    pins = {"fixed.flywheel.diameter": f"{diameter} mm", "fixed.flywheel.width": f"{width} mm"}
    assert "Plate" in str(item_of(solved(pins), "flywheel").recipe.stock)
