"""The product's own rules reproduce a published calculation of a lifting platform.

Each rule is fed the thesis's inputs and upstream values (`reference.toml`), never our results.
"""

from math import pi
from pathlib import Path

import pytest

from hoistwright.checks import (
    axle,
    bearing,
    bolt,
    drive,
    drum,
    parent_metal,
    reeving,
    rope,
    rope_clamp,
    shaft,
    sheave,
    weld,
)
from platform_duties import solved
from references import Quantity, Reference, never_applied, use, weight_of, worked

REFERENCE = Reference(Path(__file__).with_name("reference.toml"), lambda: solved({}))


def breaking_factor(fill_factor):
    """The thesis sums the wires' strengths, which is K = f·π/4 with no spinning loss."""
    return REFERENCE.given[fill_factor] * pi / 4


NONE = Quantity(0, "MPa")


def weld_stress(sigma_n=NONE, sigma_x=NONE, sigma_y=NONE, tau_x=NONE, tau_y=NONE):
    """The thesis weighs a throat's shear by 3, as we do in the wall beside it."""
    return use(
        parent_metal.edge_stress,
        sigma=use(weld.normal_stress, sigma_n=sigma_n, sigma_x=sigma_x, sigma_y=sigma_y),
        tau=use(weld.normal_stress, sigma_n=NONE, sigma_x=tau_x, sigma_y=tau_y),
    )


F, G, d, D = "rope.force", weight_of("total.mass"), "rope.diameter", "drum.diameter"


def rope_values(mass, force, diameter, *, own_mass, fill_factor):
    return {
        mass: worked("total.mass", "rated_load", own_mass),
        force: use(
            reeving.rope_force, G=weight_of(mass), n="reeving.falls", eta="reeving.efficiency"
        ),
        diameter: use(
            rope.least_rope_diameter,
            Z_p="rope.safety_min",
            F=force,
            K=breaking_factor(fill_factor),
            R_0="rope.grade",
        ),
    }


def axle_values(id):
    allowed = f"{id}.stress_allowed"
    return {
        allowed: worked("head_axle.stress_allowed", f"{id}.fatigue_strength", "axle.safety"),
        f"{id}.diameter_min": use(axle.least_axle_diameter, M=f"{id}.moment", sigma=allowed),
    }


def rib_weld_values(id):
    """A weld all round the rib, bent about both axes."""
    H, B, h, b = f"{id}.outer_length", f"{id}.outer_width", "rib.weld_length", "rib.thickness"
    values = {
        H: use(weld.outer_size, l=h, a=f"{id}.throat"),
        B: use(weld.outer_size, l=b, a=f"{id}.throat"),
        f"{id}.inertia_x": use(weld.frame_inertia, H=H, B=B, h=h, b=b),
        f"{id}.inertia_y": use(weld.frame_inertia, H=B, B=H, h=b, b=h),
    }
    for axis, height in (("x", H), ("y", B)):
        M, W = f"{id}.moment_{axis}", f"{id}.modulus_{axis}"
        values[M] = worked("pedestal.moment", F, f"{id}.lever_{axis}")
        values[W] = use(weld.weld_modulus, I=f"{id}.inertia_{axis}", H=height)
        values[f"{id}.bending_{axis}"] = worked(f"pedestal_weld.bending_{axis}", M, W)
    return values


def rating(load, speed):
    life = {"L_h": "bearing.life", "p": "bearing.life_exponent"}
    return use(bearing.least_dynamic_rating, P=load, n=speed, **life)


def journal(lever):
    return use(shaft.least_journal_diameter, F=F, a=lever, sigma="journal.stress_allowed")


CHEEK_SEAMS = {"n": "cheek_weld.count", "l": "cheek_weld.length", "a": "cheek_weld.throat"}

REPRODUCED = {
    "reeving.ratio": worked("reeving.ratio", "reeving.falls", "reeving.driven_ends"),
    "reeving.efficiency": use(reeving.block_efficiency, eta="sheave.efficiency", i="reeving.ratio"),
    **rope_values(
        "estimate.mass",
        "estimate.rope_force",
        "estimate.rope_diameter_min",
        own_mass="estimate.platform_mass",
        fill_factor="estimate.fill_factor",
    ),
    **rope_values(
        "total.mass",
        "rope.force",
        "rope.diameter_min",
        own_mass="platform.mass",
        fill_factor="rope.fill_factor",
    ),
    "rope.safety": use(
        rope.rope_safety,
        F_min=use(
            rope.breaking_force, K=breaking_factor("rope.fill_factor"), d=d, R_0="rope.grade"
        ),
        F=F,
    ),
    "sheave.diameter_min": use(
        rope.least_bend_diameter, h_1="sheave.ratio_min", h_2="rope.bend_factor", d=d
    ),
    "sheave.outside_diameter": use(
        sheave.outside_diameter, D="sheave.diameter", d=d, h="sheave.groove_depth"
    ),
    "sheave.load": worked("tower.sheave_force", F),  # the rope wraps half of it
    "sheave.speed": worked("sheave.speed", "drum.speed", D, "sheave.diameter"),
    "sheave_bearing.rating_min": rating("sheave.load", "sheave.speed"),
    **axle_values("equaliser_axle"),
    **axle_values("base_axle"),
    **axle_values("platform_axle"),
    "equaliser_axle.moment": worked("mast_axle.moment", "sheave.load", "equaliser_axle.lever"),
    "equaliser_axle.pressure": use(
        axle.seat_pressure,
        F="sheave.load",
        n=2,  # cheeks
        d="equaliser_axle.diameter",
        t="equaliser_axle.cheek_thickness",
    ),
    "base_axle.reaction": worked(
        "journal_rope.load", "sheave.load", "base_axle.span", "base_axle.offset"
    ),
    "base_axle.moment": worked("head_axle.moment", "base_axle.reaction", "base_axle.offset"),
    "drum.diameter_min": use(
        rope.least_bend_diameter, h_1="drum.ratio_min", h_2="rope.bend_factor", d=d
    ),
    "drum.groove_depth_min": use(drum.groove_depth, d=d),
    "drum.groove_radius": use(drum.groove_radius, d=d),
    "drum.groove_pitch": use(drum.groove_pitch, d=d),
    # The thesis takes the nominal wall, so its tolerance k is zero.
    "drum.wall": use(
        drum.least_wall, t="drum.tube_wall", h="drum.groove_depth", k=0, t_0="drum.tube_wall"
    ),
    "drum.diameter": use(drum.pitch_diameter, D_a="drum.tube_diameter", h="drum.groove_depth", d=d),
    "drum.working_turns": use(drum.working_turns, i="reeving.ratio", H="lift_height", D=D),
    "drum.working_length": worked("drum.working_length", "drum.working_turns", "drum.groove_pitch"),
    "drum.speed": use(reeving.drum_speed, i="reeving.ratio", v="lift_speed", D=D),
    "drum_bearing.rating_min": rating(F, "drum.speed"),
    "drum.hoop_stress": use(drum.run_on_hoop_stress, F=F, p="drum.groove_pitch", s="drum.wall"),
    "drum.local_stress": use(drum.local_bending_stress, F=F, D=D, s="drum.wall"),
    "end_plate.axial_force": worked("end_plate.axial_force", "end_plate.axial_share", F),
    "end_plate.thickness_min": use(
        drum.least_end_plate,
        F="end_plate.axial_force",
        d="end_plate.hub_diameter",
        D=D,
        S="end_plate.safety",
        f_y="end_plate.yield_strength",
    ),
    "bolt.stress_allowed": worked("bolt.stress_allowed", "bolt.yield_strength", "bolt.safety"),
    "drum_bolt.preload": use(bolt.preload, sigma="bolt.stress_allowed", A="drum_bolt.core_area"),
    "drum_bolt.count_min": use(
        bolt.least_friction_bolts,
        F=F,
        D=D,
        mu="drum_bolt.friction",
        F_V="drum_bolt.preload",
        D_b="drum_bolt.circle",
    ),
    "clamp.force": worked("clamp.force", "clamp.force_share", F),
    "clamp.bolt_count_min": use(
        rope_clamp.least_clamp_screws,
        F="clamp.force",
        sigma="bolt.stress_allowed",
        A="clamp.core_area",
        mu="clamp.friction",
        h="drum.groove_depth",
        d_3="clamp.core_diameter",
    ),
    "clamp.spacing_min": use(rope_clamp.least_clamp_spacing, d="clamp.bolt_diameter"),
    "journal.diameter_min": journal("journal.lever"),
    "journal.diameter_min_long": journal(Quantity(100, "mm")),  # the thesis gives both levers
    "drive.efficiency": use(
        drive.drive_efficiency,
        eta_r="reeving.efficiency",
        eta_d="drum.efficiency",
        eta_g="gearbox.efficiency",
    ),
    "motor.power_min": use(drive.hoisting_power, G=G, v="lift_speed", eta="drive.efficiency"),
    "gearbox.torque_min": use(
        drive.drum_torque,
        G=G,
        D=D,
        i="reeving.ratio",
        eta_r="reeving.efficiency",
        eta_d="drum.efficiency",
    ),
    "gearbox.output_speed": worked("gearbox.output_speed", "motor.speed", "gearbox.ratio"),
    "drive.lift_speed": use(drive.lifting_speed, n="gearbox.output_speed", D=D, i="reeving.ratio"),
    "motor.power_drawn": use(
        drive.hoisting_power, G=G, v="drive.lift_speed", eta="drive.efficiency"
    ),
    "drive.ratio": use(drive.overall_ratio, i_g="gearbox.ratio", i="reeving.ratio", D=D),
    "brake.efficiency": use(drive.braking_efficiency, eta="drive.efficiency"),
    "brake.static_torque": use(
        drive.holding_torque, G=G, eta_b="brake.efficiency", i_t="drive.ratio"
    ),
    "brake.torque_min": worked("brake.torque_min", "brake.safety", "brake.static_torque"),
    **rib_weld_values("rib_weld"),
    # Two sides of a weld round a rectangle lie along each force.
    "rib_weld.shear_y": use(
        weld.seams_shear, F=F, n=2, l="rib_weld.outer_length", a="rib_weld.throat"
    ),
    "rib_weld.shear_x": use(
        weld.seams_shear, F=F, n=2, l="rib_weld.outer_width", a="rib_weld.throat"
    ),
    "rib_weld.stress": weld_stress(
        sigma_x="rib_weld.bending_x",
        sigma_y="rib_weld.bending_y",
        tau_x="rib_weld.shear_x",
        tau_y="rib_weld.shear_y",
    ),
    **rib_weld_values("shelf_weld"),
    "shelf_weld.shear": use(
        weld.seams_shear, F=F, n=2, l="shelf_weld.outer_width", a="shelf_weld.throat"
    ),
    "shelf_weld.compression": worked(
        "pedestal_weld.direct",
        F,
        use(
            weld.frame_area,
            H="shelf_weld.outer_length",
            B="shelf_weld.outer_width",
            h="rib.weld_length",
            b="rib.thickness",
        ),
    ),
    "shelf_weld.stress": weld_stress(
        sigma_n="shelf_weld.compression",
        sigma_x="shelf_weld.bending_x",
        sigma_y="shelf_weld.bending_y",
        tau_x="shelf_weld.shear",
    ),
    "cheek_weld.area": use(weld.seams_area, **CHEEK_SEAMS),
    "cheek_weld.shear": worked("fork_weld.shear", F, "cheek_weld.area"),
    "cheek_weld.compression": worked("fork_weld.direct", F, "cheek_weld.area"),
    "cheek_weld.moment": worked("fork_weld.moment", F, "cheek_weld.lever"),
    "cheek_weld.inertia": use(weld.seams_inertia, **CHEEK_SEAMS),
    "cheek_weld.modulus": use(weld.weld_modulus, I="cheek_weld.inertia", H="cheek_weld.length"),
    "cheek_weld.bending": worked("fork_weld.bending", "cheek_weld.moment", "cheek_weld.modulus"),
    "cheek_weld.stress": weld_stress(
        sigma_n="cheek_weld.compression", sigma_x="cheek_weld.bending", tau_x="cheek_weld.shear"
    ),
    "seat_weld.shear": use(
        weld.seams_shear,
        F="base_axle.reaction",
        n="seat_weld.count",
        l="seat_weld.length",
        a="seat_weld.throat",
    ),
    "seat_weld.stress": weld_stress(tau_x="seat_weld.shear"),
    "wheel.row_force": worked(
        "wheel.row_force", weight_of("rated_load"), "load.offset", "wheel.row_spacing"
    ),
    "wheel.force": worked("wheel.force", "wheel.row_force", "wheel.per_row"),
}

MARGIN = "Another layout: our barrel's length follows from its turns, clamps and welds"
LEFT_OUT = {
    "platform_axle.moment": "A guess: the thesis prints only the result. We use the real overhang",
    "drum.groove_depth_max": "We take the table's depth, so there is no choice to bound",
    **{f"drum.margin_{n}": MARGIN for n in range(1, 6)},
    "drum.length": MARGIN,
    "drum_bolt.circle_min": "Another layout: our circle follows from the barrel's weld and washers",
    "clamp.bolt_diameter_max": "A joint that we lack: our screws don't pass between two turns",
    "load.offset": "A stricter rule: we take the full offset along each side, not on the diagonal",
    "wheel.force_allowed": "A part that we lack: our wheels are made, and rated by tread pressure",
}


@pytest.mark.parametrize("id", REPRODUCED)
def test_a_rule_reproduces_the_value(id):
    assert REFERENCE.ratio(REPRODUCED[id], to=id) == pytest.approx(1, abs=0.01)


def test_each_value_is_reproduced_or_left_out_for_a_reason():
    REFERENCE.assert_accounted_for(REPRODUCED, LEFT_OUT)


def test_the_product_applies_each_of_these_rules():
    # A rope between the table's rows gets its groove by rule.
    settings = {"fixed.rope.diameter": "8.5 mm"}
    assert not never_applied(REPRODUCED.values(), lambda: solved(settings))
