"""The product's own rules and arithmetic reproduce a published calculation of a lift's drive.

Each step is fed the exercise's inputs and upstream values (`reference.toml`), never our results.
A factor that the exercise doesn't have is one.
"""

from pathlib import Path

import pytest

from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import drive, rope, side_drive, traction
from lift_duties import solved
from references import Quantity, Reference, g, never_applied, use, worked

REFERENCE = Reference(Path(__file__).with_name("reference.toml"), lambda: solved({}))
GIVEN = REFERENCE.given

FULL = worked("car.full_mass", "car_mass", "rated_load")
FULL_LOW = worked("full_low.mass", FULL, "rope.mass")
SIDE, WEIGHT = "lowering.car_side_mass", "counterweight.mass"


def used_wrap(tight, eased):
    return use(traction.used_wrap, F_1=tight, F_2=eased, f="traction.friction")


def safety(wrap):
    return use(traction.rim_force_safety, f="traction.friction", alpha="sheave.wrap", alpha_r=wrap)


def difference(case):
    return worked(f"{case}.force", f"{case}.car_force", f"{case}.counterweight_force")


def opposed(T, T_st, J):
    return use(weighted.opposed_acceleration, T=T, T_st=T_st, J=J, i_t="drive.ratio")


def backwards(eta):
    return use(drive.braking_efficiency, eta=eta)


REPRODUCED = {
    "counterweight.mass_balanced": worked(
        "counterweight.mass_balanced", "car_mass", "counterweight.balance", "rated_load"
    ),
    "sheave.diameter_min": worked("sheave.diameter_min", "sheave.ratio_min", "rope.diameter"),
    "deflector.diameter_min": worked(
        "deflector.diameter_min", "deflector.ratio_min", "rope.diameter"
    ),
    "rope.hanging_length": worked("rope.hanging_length", "lift_height", "rope.extra_length"),
    "rope.mass": worked(
        "rope.mass",
        "rope.count",
        GIVEN["rope.mass_factor"] * GIVEN["rope.diameter"] ** 2,
        "rope.hanging_length",
    ),
    "rope.weight": worked("rope.weight", "rope.mass", g),
    "full_up.car_force": use(
        weighted.rising_force,
        m=FULL,
        g=g,
        eta="car.efficiency",
        G="rope.weight",
        eta_s="sheave.efficiency",
    ),
    "rope.force": worked("rope.force", "full_up.car_force", "rope.count"),
    "rope.breaking_force": use(
        rope.breaking_force,
        K=GIVEN["rope.strength_factor"] / GIVEN["rope.grade"],
        d="rope.diameter",
        R_0="rope.grade",
    ),
    "rope.safety": use(rope.rope_safety, F_min="rope.breaking_force", F="rope.force"),
    "drive.ratio": use(drive.overall_ratio, i_g="gearbox.ratio", i=1, D="sheave.diameter"),
    "drive.lift_speed": use(
        drive.lifting_speed,
        n=worked("sheave.speed", "motor.speed", "gearbox.ratio"),
        D="sheave.diameter",
        i=1,
    ),
    "drive.creep_speed": worked("drive.creep_speed", "drive.lift_speed", "motor.speed_ratio"),
    "drive.efficiency": worked("drive.efficiency", "sheave.efficiency", "gearbox.efficiency"),
    "full_up.counterweight_force": use(
        weighted.sinking_force, m=WEIGHT, g=g, eta="counterweight.efficiency", eta_s=1
    ),
    "drive.force": difference("full_up"),
    "motor.power_min": use(
        weighted.reserved_power,
        k="motor.reserve",
        F="drive.force",
        v="drive.lift_speed",
        eta="drive.efficiency",
    ),
    "traction.friction": use(
        traction.vee_friction, mu="sheave.friction", gamma="sheave.groove_angle"
    ),
    "traction.ratio_max": use(traction.grip, f="traction.friction", alpha="sheave.wrap"),
    "full_up.wrap": used_wrap("full_up.car_force", "full_up.counterweight_force"),
    "full_up.safety": safety("full_up.wrap"),
    "empty_down.car_force": use(
        weighted.sinking_force, m="car_mass", g=g, eta="car.efficiency", eta_s="sheave.efficiency"
    ),
    "empty_down.counterweight_force": use(
        weighted.rising_force,
        m=WEIGHT,
        g=g,
        eta="counterweight.efficiency",
        G="rope.weight",
        eta_s=1,
    ),
    "empty_down.wrap": used_wrap("empty_down.counterweight_force", "empty_down.car_force"),
    "empty_down.safety": safety("empty_down.wrap"),
    "inertia.rotating": use(
        weighted.rotating_inertia,
        k="inertia.allowance",
        J_m="motor.inertia",
        J_c="coupling.inertia",
    ),
    "inertia.moving_mass": use(
        weighted.driven_mass,
        m_1=FULL,
        eta_1="car.efficiency",
        m_r="rope.mass",
        eta_s="sheave.efficiency",
        m_2=WEIGHT,
        eta_2="counterweight.efficiency",
    ),
    "inertia.translating": use(
        weighted.driven_inertia, m="inertia.moving_mass", eta="drive.efficiency", i_t="drive.ratio"
    ),
    "motor.start_torque": use(
        drive.motor_torque, k="motor.start_factor", P="motor.power", n="motor.speed"
    ),
    "motor.static_torque": use(
        weighted.driving_torque, F="drive.force", i_t="drive.ratio", eta="drive.efficiency"
    ),
    "inertia.total": use(
        weighted.least_inertia,
        T="motor.start_torque",
        T_st="motor.static_torque",
        i_t="drive.ratio",
        a="deceleration",
    ),
    "flywheel.inertia": use(
        weighted.least_flywheel,
        J="inertia.total",
        J_rot="inertia.rotating",
        J_tr="inertia.translating",
    ),
    "start.acceleration": opposed("motor.start_torque", "motor.static_torque", "inertia.total"),
    "start.time": worked("start.time", "drive.lift_speed", "start.acceleration"),
    "lowering.efficiency": worked(
        "lowering.efficiency", backwards("sheave.efficiency"), backwards("gearbox.efficiency")
    ),
    SIDE: use(weighted.overhauling_mass, m=FULL, m_r="rope.mass", eta_s="sheave.efficiency"),
    "lowering.force": worked(
        "lowering.force",
        worked("lowering.sinking_weight", SIDE, g),
        worked("lowering.rising_weight", WEIGHT, g),
    ),
    "lowering.static_torque": use(
        drive.holding_torque, G="lowering.force", eta_b="lowering.efficiency", i_t="drive.ratio"
    ),
    "lowering.moving_mass": worked("lowering.moving_mass", SIDE, WEIGHT),
    "lowering.inertia": worked(
        "lowering.inertia",
        "flywheel.inertia",
        "inertia.rotating",
        use(
            weighted.overhauling_inertia,
            m="lowering.moving_mass",
            eta_b="lowering.efficiency",
            i_t="drive.ratio",
        ),
    ),
    "slowing.deceleration": opposed(
        "motor.start_torque", "lowering.static_torque", "lowering.inertia"
    ),
    "slowing.time": use(
        weighted.slowing_time,
        v="drive.lift_speed",
        v_c="drive.creep_speed",
        a="slowing.deceleration",
    ),
    "brake.deceleration": opposed("brake.torque", "lowering.static_torque", "lowering.inertia"),
    "brake.time": worked("brake.time", "drive.creep_speed", "brake.deceleration"),
    "brake.distance": use(side_drive.braking_distance, v="drive.creep_speed", t="brake.time"),
    "start.car_force": use(
        weighted.tightened_force,
        F="full_up.car_force",
        m=FULL_LOW,
        a="start.acceleration",
        eta_s="sheave.efficiency",
    ),
    "start.counterweight_force": worked(
        "start.eased_force", "full_up.counterweight_force", WEIGHT, "start.acceleration"
    ),
    "start.force": difference("start"),
    "start.wrap": used_wrap("start.car_force", "start.counterweight_force"),
    "start.safety": safety("start.wrap"),
    "slowing.car_force": use(
        weighted.tightened_force,
        F=worked("lowering.car_force", SIDE, g),
        m=SIDE,
        a="slowing.deceleration",
        eta_s=1,
    ),
    "slowing.counterweight_force": worked(
        "slowing.eased_force",
        worked("lowering.counterweight_force", WEIGHT, g),
        WEIGHT,
        "slowing.deceleration",
    ),
    "slowing.force": difference("slowing"),
    "slowing.wrap": used_wrap("slowing.car_force", "slowing.counterweight_force"),
    "slowing.safety": safety("slowing.wrap"),
    "traction.deceleration_max": use(
        traction.slip_deceleration, g=g, m_2=WEIGHT, m_1=SIDE, k="traction.ratio_max"
    ),
}

LEFT_OUT = {
    "drive.speed_share": "We give how far the speed is off, which is this less one",
    "start.angular_acceleration": "A step within our rule for the car's acceleration",
    "brake.torque_assumed": "A guess of twice the motor's torque; we size the brake",
}

# The exercise's machine. Its deflector is 700 below the sheave, and its car 1272 deep, so that the
# falls hang 820 apart and wrap about 160°.
SOURCE = {
    "car_depth": "1272 mm",
    "fixed.counterweight.mass": "925 kg",
    "fixed.rope.diameter": "10 mm",
    "fixed.rope.count": 4,
    "fixed.sheave.diameter": "550 mm",
    "fixed.sheave.groove": "V40",
    "fixed.deflector.diameter": "360 mm",
    "fixed.deflector.drop": "700 mm",
    "fixed.compensation.mass": "0 kg/m",
}


@pytest.mark.parametrize("id", REPRODUCED)
def test_a_rule_reproduces_the_value(id):
    assert REFERENCE.ratio(REPRODUCED[id], to=id) == pytest.approx(1, abs=0.001)


def test_each_value_is_reproduced_or_left_out_for_a_reason():
    REFERENCE.assert_accounted_for(REPRODUCED, LEFT_OUT)


def test_the_product_applies_each_of_these_rules():
    assert not never_applied(REPRODUCED.values(), lambda: solved({}))


def test_the_flywheel_gives_the_deceleration_that_it_was_sized_for():
    a = use(
        weighted.helped_acceleration,
        T="motor.start_torque",
        T_st="motor.static_torque",
        J="inertia.total",
        i_t="drive.ratio",
    )
    assert REFERENCE.ratio(a, to=Quantity("0.75 m/s**2")) == pytest.approx(1, abs=0.001)


def test_the_whole_calculation_gives_the_exercises_forces():
    values = solved(SOURCE).sizing.values
    for id in (
        "full_up.car_force",
        "full_up.counterweight_force",
        "empty_down.car_force",
        "empty_down.counterweight_force",
        "rope.force",
        "drive.force",
        "lowering.force",
        "lowering.moving_mass",
        "traction.ratio_max",
    ):
        assert values[id] == pytest.approx(GIVEN[id].to_base_units().magnitude, rel=0.01), id


def test_the_exercises_deflector_is_too_small_for_its_ropes():
    failed = {check.id: check.utilisation for check in solved(SOURCE).sizing.failures}
    assert failed == {"deflector.bend": pytest.approx(40 / 36)}
