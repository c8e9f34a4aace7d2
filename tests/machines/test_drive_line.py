"""What a hoist's motor and brake do to its rope and its gear unit, and which rope it gets."""

import pytest
from pytest import approx

from duties import pins_of, solve
from solutions import failed_ids, item_of, shown
from two_masses import peak_factor

DRIVEN = ("winch", "lifting-platform", "jib-crane")
each_drive = pytest.mark.parametrize("machine", DRIVEN)


def integrated(values):
    """The stop of the motor and brakes that were selected, with no friction anywhere."""
    m = values.get("hoist.mass") or values["total.mass"]
    v, ratio = values["hoist.speed"], values["gearbox.ratio"]
    turn = values["motor.speed"] / 9.5493 / v
    torque = values["brake.torque"] + 2 * values.get("safety_brake.torque", 0) / ratio
    rotor_kg = 1.2 * 0.002 * values["motor.power"] ** 1.3 * turn**2
    return peak_factor(m=m, rotor_kg=rotor_kg, v=v, brake=torque * turn / (m * 9.81), delay=0.1)


@pytest.mark.parametrize(
    ("machine", "duty", "about"),
    [
        ("winch", {}, 1.72),
        ("winch", {"lift_speed": "16 m/min"}, 2.05),
        ("winch", {"fixed.brake.torque": "40 N*m"}, None),
        ("jib-crane", {}, 1.57),
        ("lifting-platform", {"rated_load": "250 kg", "lift_speed": "9 m/min"}, None),
    ],
)
def test_the_design_force_covers_an_emergency_stop(machine, duty, about):
    solution = solve(machine, duty)
    values = shown(solution)
    factor = integrated(values)
    assert about is None or factor == approx(about, abs=0.05)
    assert factor <= values["load.stop_factor"] and solution.sizing.verified
    design = values.get("rope.dynamic_force") or values["rope.design_force"]
    assert design >= 1.1 * factor * values["rope.force"]


def test_a_cranes_structure_bears_that_stop_too():
    values = shown(solve("jib-crane", {}))
    assert values["trolley.force"] >= 1.1 * integrated(values) * values["trolley.weight"]


def test_a_bought_hoist_stops_as_hard_as_our_own_unless_its_supplier_says_less():
    duty = {"rated_load": "2.5 t", "reach": "2 m"}
    ours, bought = (shown(solve("jib-crane", duty | {"hoist": h})) for h in ("rope", "bought"))
    assert bought["trolley.force"] >= 1.1 * integrated(ours) * bought["trolley.weight"]
    assert (
        "1.75 times"
        in item_of(solve("jib-crane", {"hoist": "bought"}), "chain-hoist").specification
    )
    gentle = shown(solve("jib-crane", duty | {"hoist": "bought", "factors.load.stop_factor": 1.2}))
    assert gentle["trolley.force"] == gentle["trolley.working_force"]


def test_a_cranes_harsh_brake_gets_no_help_from_the_material_factor():
    solution = solve("jib-crane", {"fixed.brake.torque": "125 N*m"})
    values = shown(solution)
    assert 1.1 * integrated(values) * values["trolley.weight"] > values["trolley.force"]
    assert "hoist.emergency_stop" in failed_ids(solution.sizing)


def test_a_drum_expects_the_stop_of_the_drive_that_a_winch_would_get():
    winch = shown(solve("winch", {}))
    drum = shown(solve("rope-drum", {"rope_force": f"{winch['rope.force']} N"}))
    assert drum["rope.design_force"] >= 1.1 * integrated(winch) * winch["rope.force"]
    known = shown(solve("rope-drum", {"factors.load.stop_factor": 3}))
    assert known["rope.design_force"] == approx(33_000)


@pytest.mark.parametrize(("speed", "factor"), [(2, 1.223), (16, 1.381), (30, 1.54)])
def test_a_faster_winch_jerks_its_load_harder(speed, factor):
    # Hoisting class HC4 of EN 1991-3: 1.20, and 0.68 for each m/s.
    values = shown(solve("winch", {"lift_speed": f"{speed} m/min"}))
    assert values["rope.service_force"] / values["rope.force"] == approx(factor, abs=0.001)


def test_a_brake_too_strong_for_its_gear_unit_fails():
    pins = {"fixed.brake.torque": "2000 N*m", "fixed.gearbox.torque": "1000 N*m"}
    sizing = solve("lifting-platform", pins).sizing
    assert next(c for c in sizing.checks if c.id == "gearbox.peak").demand >= 60_000
    assert not solve("lifting-platform", {"fixed.brake.torque": "2000 N*m"}).sizing.verified


def test_a_strong_motor_gets_a_gear_unit_and_a_shaft_that_bear_it():
    strong = {"fixed.motor.power": "11 kW"}
    solution = solve("winch", strong)
    values = shown(solution)
    # 11 kW at about 1470 rpm are 71.5 N·m, and half as much again as it starts.
    peak = 107 * values["gearbox.ratio"]
    assert solution.sizing.verified and 1.6 * values["gearbox.torque"] > peak
    assert values["drum.design_torque"] > peak
    ordered = item_of(solution, "gear-motor").specification.split("bears ")[1].split()[0]
    assert float(ordered) > peak
    kept = solve("winch", pins_of(solve("winch", {})) | strong).sizing
    assert {"gearbox.peak", "hub_key.pressure", "drum_bolt.slip"} <= failed_ids(kept)


def test_a_low_overload_for_starting_does_not_ease_the_drive_line():
    strong = {"fixed.motor.power": "4 kW"}
    usual, low = (solve("winch", strong | more) for more in ({}, {"factors.motor.overload": 1}))
    assert shown(low)["drive.peak_torque"] == shown(usual)["drive.peak_torque"]
    # 4 kW at 1455 rpm are 26.25 N·m.
    assert "limits the motor to 39.4 Nm" in item_of(low, "gear-motor").specification


@each_drive
@pytest.mark.parametrize(
    "low",
    [{"gearbox.efficiency": 0.7}, {"sheave.efficiency": 0.9}, {"drum.efficiency": 0.9}],
    ids=str,
)
def test_a_low_efficiency_never_eases_the_brake(machine, low):
    def share_of_weight(settings):
        values = shown(solve(machine, {f"factors.{key}": v for key, v in settings.items()}))
        weight = values.get("hoist.weight") or values["total.weight"]
        return values["brake.torque_min"] * values["drive.ratio"] / weight

    assert share_of_weight(low) == approx(share_of_weight({}))


@pytest.mark.parametrize(
    ("machine", "duty", "resists"),
    [
        ("winch", {"falls": 1}, True),
        ("winch", {"falls": 1, "load_guided": "yes"}, False),
        ("winch", {"falls": 2}, False),
        ("rope-drum", {"rope_bends": 3}, True),
        ("rope-drum", {"falls": 1}, True),
        ("rope-drum", {"falls": 1, "rope_ends": 2}, False),
    ],
)
def test_a_free_load_on_one_fall_gets_a_rope_that_resists_rotation(machine, duty, resists):
    sizing = solve(machine, duty).sizing
    assert sizing.verified and (sizing.sizes["rope.construction"] == "18x7-WSC") == resists


def test_a_pinned_rope_that_would_unlay_fails():
    pinned = {"falls": 1, "fixed.rope.construction": "6x36WS-IWRC"}
    assert failed_ids(solve("winch", pinned).sizing) == {"rope.rotation"}


@pytest.mark.parametrize("machine", ["winch", "rope-drum"])
def test_several_layers_need_more_rope_safety_than_the_lightest_groups(machine):
    one, two = (
        shown(solve(machine, {"mechanism_group": "1Dm", "fixed.drum.layers": n})) for n in (1, 2)
    )
    assert (one["rope.safety_min"], two["rope.safety_min"]) == (3.15, 3.55)
