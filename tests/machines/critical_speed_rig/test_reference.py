"""The product's own rules and arithmetic reproduce a published calculation of a critical-speed rig.

Each step is fed the thesis's inputs and upstream values (`reference.toml`), never our results.
A term that the thesis doesn't have is zero, and a factor that it doesn't have is one.
"""

from pathlib import Path

import pytest

from hoistwright.checks import bearing, column, flywheel, side_drive, weld, whirl
from references import Quantity, Reference, g, never_applied, use, worked
from rig_duties import solved

REFERENCE = Reference(Path(__file__).with_name("reference.toml"), lambda: solved({}))
GIVEN = REFERENCE.given
NO_MOMENT, NO_LENGTH = Quantity(0, "N*m"), Quantity(0, "mm")
L, E, I, W = "shaft_length", "steel.modulus", "shaft.inertia", "shaft.section_modulus"
TUBE = {"d": "shaft.diameter", "d_i": "shaft.bore"}


def of_disc(n):
    G = worked(f"disc.weight_{n}", f"disc.mass_{n}", g)
    return {
        f"bearing.reaction_{n}": worked(f"bearing.reaction_{n}", G),
        f"shaft.moment_{n}": worked(f"shaft.moment_{n}", G, L),
        f"shaft.stress_{n}": worked(f"shaft.stress_{n}", f"shaft.moment_{n}", W),
        f"shaft.deflection_{n}": use(whirl.spring_deflection, F=G, c="shaft.stiffness"),
        f"rotor.disc_speed_{n}": use(whirl.speed_from_sag, g=g, f=f"shaft.deflection_{n}"),
        f"rotor.critical_speed_{n}": use(
            whirl.dunkerley_speed, omega_1=f"rotor.disc_speed_{n}", omega_2="shaft.critical_speed"
        ),
        f"disc.thickness_{n}": use(
            flywheel.ring_thickness,
            m=f"disc.mass_{n}",
            rho="steel.density",
            D="disc.diameter",
            d="shaft.diameter",
        ),
    }


def weld_shear(id):
    area = use(weld.seams_area, n=1, l=f"{id}.length", a="weld.throat")
    return worked("frame_weld.shear", f"{id}.force", area)


def run_up(J, n):
    return use(side_drive.run_up_torque, T=NO_MOMENT, J=J, n=n, t="run_up_time", eta=1)


def frequency(n):
    return use(flywheel.supply_frequency, f_N="motor.frequency", n=n, n_N="motor.speed")


def power(T, n):
    return use(flywheel.least_rated_power, T=T, n=n, n_N="motor.speed")


def gap(deflection):
    return use(whirl.least_gap, s="catcher.shape", f=deflection, k=1, A=NO_LENGTH)


REPRODUCED = {
    "shaft.inertia": use(whirl.bored_inertia, **TUBE),
    "shaft.section_modulus": use(column.tube_modulus, I=I, D="shaft.diameter"),
    "shaft.allowed": worked("shaft.allowed", "shaft.yield_strength", "shaft.safety"),
    "shaft.mass": use(whirl.bored_mass, rho="steel.density", L=L, **TUBE),
    "shaft.stiffness": use(whirl.mid_span_stiffness, E=E, I=I, L=L),
    "shaft.own_sag": use(whirl.own_sag, m="shaft.mass", g=g, L=L, E=E, I=I),
    "shaft.critical_speed": use(whirl.bare_critical_speed, E=E, I=I, m="shaft.mass", L=L),
    **{id: rule for n in range(1, 5) for id, rule in of_disc(n).items()},
    "rotor.required_speed": worked(
        "rotor.required_speed", "rotor.upper_margin", "rotor.critical_speed_1"
    ),
    "motor.frequency_at_max_speed": frequency("max_speed"),
    "motor.frequency_required": frequency("rotor.required_speed"),
    "shaft.slope": use(whirl.end_slope, y="shaft.deflection_4", L=L),
    "shaft.sag": worked("shaft.sag", "shaft.deflection_4", "shaft.own_sag"),
    "shaft.static_stress": use(
        whirl.sagging_stress, M="shaft.moment_4", m="shaft.mass", g=g, L=L, W=W
    ),
    "shaft.allowed_deflection": use(
        whirl.deflection_for_stress, sigma="shaft.allowed", L=L, E=E, d="shaft.diameter"
    ),
    "catcher.position": use(whirl.place_in_span, a="catcher.offset", L=L),
    "catcher.shape": use(whirl.deflected_share, xi="catcher.position"),
    "catcher.min_gap": gap("shaft.sag"),
    "catcher.max_gap": gap("shaft.allowed_deflection"),
    "drive.torque": run_up(GIVEN["drive.flywheel_moment"] / (4 * g), "drive.printed_speed"),
    "drive.power": power("drive.torque", "drive.printed_speed"),
    "disc.inertia": use(
        flywheel.ring_inertia, m="disc.mass_4", D="disc.diameter", d="shaft.diameter"
    ),
    "rotor.inertia": use(
        flywheel.train_inertia,
        J_d="disc.inertia",
        J_s=use(flywheel.ring_inertia, m="shaft.mass", D="shaft.diameter", d="shaft.bore"),
        J_c=use(flywheel.ring_inertia, m="coupling.mass", D="coupling.diameter", d=NO_LENGTH),
        J_m="motor.inertia",
    ),
    "motor.torque": run_up("rotor.inertia", "max_speed"),
    "motor.power_min": power("motor.torque", "max_speed"),
    "motor.min_run_up_time": use(
        flywheel.shortest_run_up,
        J="rotor.inertia",
        n="max_speed",
        n_N="motor.speed",
        P="motor.power",
        T_r=NO_MOMENT,
    ),
    "rotor.energy": use(flywheel.spinning_energy, J="rotor.inertia", n="max_speed"),
    "disc.rim_speed": use(flywheel.rim_speed, n="max_speed", D="disc.diameter"),
    "bearing.static_load": worked(
        "bearing.static_load",
        worked("rotor.weight", worked("rotor.mass", "disc.mass_4", "shaft.mass"), g),
    ),
    "bearing.whirl_load": use(
        whirl.whirl_reaction, c="shaft.stiffness", y="shaft.allowed_deflection"
    ),
    "bearing.required_rating": use(
        bearing.least_dynamic_rating,
        P="bearing.design_load",
        n="max_speed",
        L_h="bearing_life",
        p=3,
    ),
    "frame_weld.shear": weld_shear("frame_weld"),
    "plate_weld.shear": weld_shear("plate_weld"),
}

THUMB = "A rule of thumb for stiff shafts; this one is flexible on purpose"
ON_THE_RIM = "The thesis puts all mass on the rim; we take the true inertia"
FACTOR = "A step within our rule for the load rating"
WELD = "We take the resultant, as EN 1993-1-8 does; the thesis weighs shear by 1.8"
WELD_LOAD = "The thesis shares an assumed 500 kg among its seams; we take the blow on a catcher"
LEFT_OUT = {
    "shaft.span_for_deflection": THUMB,
    "shaft.span_for_slope": THUMB,
    "shaft.twist_rule": THUMB,
    **{f"{id}.flywheel_moment": ON_THE_RIM for id in ("disc", "coupling", "shaft", "drive")},
    "bearing.life_factor": FACTOR,
    "bearing.speed_factor": FACTOR,
    "frame_weld.force": WELD_LOAD,
    "plate_weld.force": WELD_LOAD,
    "frame_weld.stress": WELD,
    "plate_weld.stress": WELD,
}


@pytest.mark.parametrize("id", REPRODUCED)
def test_a_rule_reproduces_the_value(id):
    assert REFERENCE.ratio(REPRODUCED[id], to=id) == pytest.approx(1, abs=0.001)


def test_each_value_is_reproduced_or_left_out_for_a_reason():
    REFERENCE.assert_accounted_for(REPRODUCED, LEFT_OUT)


def test_the_product_applies_each_of_these_rules():
    assert not never_applied(REPRODUCED.values(), lambda: solved({}))


def test_the_deflection_allowed_gives_the_stress_allowed():
    sigma = use(
        whirl.stress_for_deflection, y="shaft.allowed_deflection", L=L, E=E, d="shaft.diameter"
    )
    assert REFERENCE.ratio(sigma, to="shaft.allowed") == pytest.approx(1, abs=1e-4)
