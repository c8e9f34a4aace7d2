"""The product's rules and arithmetic reproduce a published calculation of a pillar jib crane.

Each is fed the thesis's inputs and upstream values (`reference.toml`), never our results.
A term that the thesis doesn't have is zero, and a factor that it doesn't have is one.
"""

from math import pi
from pathlib import Path

import pytest

from crane_duties import solved
from hoistwright.checks import (
    axle,
    beam,
    bearing,
    chain,
    column,
    crane_loads,
    drive,
    drum,
    loads,
    reeving,
    rope,
    rope_clamp,
    runway,
    sheave,
    side_drive,
    steel,
    wheel,
)
from hoistwright.checks.use import lift_cycles
from hoistwright.machines.jib_crane.sizing.drives import centrifugal_force
from hoistwright.machines.jib_crane.sizing.trolley import travelling_sheave_speed
from references import Quantity, Reference, g, never_applied, use, weight_of, worked

REFERENCE = Reference(Path(__file__).with_name("reference.toml"), lambda: solved({}))
GIVEN = REFERENCE.given
NO_FORCE, NO_MOMENT, NO_LENGTH = Quantity(0, "N"), Quantity(0, "N*m"), Quantity(0, "mm")
NO_MASS, NO_INERTIA = Quantity(0, "kg"), Quantity(0, "kg*m**2")
TURN = Quantity(2 * pi, "rad")


def life(id, p):
    return use(bearing.rating_life, C=f"{id}.dynamic_rating", P=f"{id}.load", p=p)


def load(id, radial, Y):
    return use(bearing.equivalent_load, F_r=radial, Y=Y, F_a=f"{id}.axial_force")


def thrust(id, radial):
    return worked("sheave_bearing.axial_force", f"{id}.axial_share", radial)


# The jib's two parts are even rods, before and behind the column's axis.
m_1, l_1, m_2, l_2 = (GIVEN[f"jib.{id}"] for id in ("mass", "length", "tail_mass", "tail"))
DEAD_FACTOR = worked("gamma.dead_dynamic", "gamma.dead", "gamma.dynamic")
LOADED, E = weight_of("travel.mass"), "steel.modulus"
TUBE = {"D": "column.diameter", "t": "column.wall"}
ANCHORS = {"M": "column.base_moment", "D": "anchor.circle"}


def jib_drop(F):
    on_beam = worked("beam.rated_force", F, "jib.beams")
    return use(beam.cantilever_deflection, F=on_beam, L="jib.free_length", E=E, I="beam.inertia")


STEELWORK = {
    "gamma.hoist": use(
        crane_loads.hoisting_factor,
        gamma_0="gamma.hoist_base",
        k="gamma.hoist_slope",
        v="lift_speed",
    ),
    "gamma.dynamic": worked("gamma.dynamic", "gamma.hoist", "gamma.travel"),
    "steel.allowed": use(
        steel.design_strength,
        f_y="steel.yield_strength",
        gamma_M="gamma.material",
        k="steel.safety",
    ),
    "jib.own_moment": worked(
        "jib.own_moment", weight_of(m_1 + m_2), (m_1 * l_1 - m_2 * l_2) / (2 * (m_1 + m_2))
    ),
    "travel.mass": worked("travel.mass", "rated_load", "trolley.mass"),
    "trolley.force": use(
        crane_loads.factored_weight,
        Q="rated_load",
        gamma_Q="gamma.load",
        m="trolley.mass",
        gamma_g="gamma.dead",
        g=g,
        gamma_d="gamma.dynamic",
    ),
    "jib.moment": worked("jib.moment", DEAD_FACTOR, "jib.own_moment", "trolley.force", "reach"),
    "jib.required_modulus": worked("column.required_modulus", "jib.moment", "steel.allowed"),
    "jib.stress": use(
        runway.flange_tip_stress,
        N=NO_FORCE,
        A="beam.area",
        M_y=GIVEN["jib.moment"] / GIVEN["jib.beams"],
        W_y="beam.section_modulus",
        M_z=NO_MOMENT,
        M_f=NO_MOMENT,
        W_z="beam.weak_modulus",
    ),
    "column.base_moment": worked("service.upright_moment", "jib.moment", DEAD_FACTOR, NO_MOMENT),
    "column.inertia": use(column.tube_inertia, **TUBE),
    "column.area": use(column.tube_area, **TUBE),
    "column.section_modulus": use(column.tube_modulus, I="column.inertia", D="column.diameter"),
    "column.axial_force": worked(
        "top_bearing.axial_force",
        "trolley.force",
        DEAD_FACTOR,
        weight_of(m_1 + m_2 + GIVEN["gearbox.mass"] + GIVEN["travel_gearbox.mass"]),
    ),
    "column.stress": use(
        beam.member_stress,
        N="column.axial_force",
        A="column.area",
        M="column.base_moment",
        W="column.section_modulus",
    ),
    "column.wall_slenderness": worked("column.wall_slenderness", "column.diameter", "column.wall"),
    # The thesis gives one bolt the whole moment, which is what one of four would get.
    "anchor.force": use(column.circle_bolt_force, n=4, **ANCHORS),
    "anchor.stress": worked("anchor.stress", "anchor.force", "anchor.core_area"),
    "anchor.ring_force": use(column.circle_bolt_force, n="anchor.count", **ANCHORS),
    "anchor.spacing": use(column.circle_spacing, D="anchor.circle", n="anchor.count"),
    "jib.free_length": worked("jib.free_length", "reach", GIVEN["column.diameter"] / 2),
    "jib.deflection": jib_drop(LOADED),
    "column.rotation": use(
        column.column_rotation,
        M=worked("column.rated_moment", LOADED, "reach"),
        H="column.height",
        h="bracket.height",
        E=E,
        I="column.inertia",
    ),
    "hook.deflection": worked("hook.deflection", "jib.deflection", "column.rotation", "reach"),
    "slew.radial_force": worked("slew.radial_force", "jib.moment", "bracket.height"),
    "slew.roller_force": use(
        column.roller_force, H="slew.radial_force", Y=NO_FORCE, alpha="slew.roller_angle"
    ),
    "slew.inertia": use(
        crane_loads.slewing_inertia,
        J_0=(m_1 * l_1**2 + m_2 * l_2**2) / 3,
        m="travel.mass",
        r="reach",
    ),
    "wind.force": use(crane_loads.wind_force, A="wind.area", q="wind.pressure", c="wind.shape"),
    "slew.min_torque": use(
        side_drive.run_up_torque,
        T=worked("slew.wind_torque", "wind.force", "reach", NO_FORCE, NO_LENGTH),
        J="slew.inertia",
        n="slew_speed",
        t="slew.start_time",
        eta=1,
    ),
}

d, D = "rope.diameter", "drum.diameter"
ASSUMED = weight_of(worked("hoist.mass", "rated_load", "hook.assumed_mass"))
FALL = use(reeving.rope_force, G=ASSUMED, n="reeving.falls", eta=1)
ROPE_FORCE = use(reeving.rope_force, G=ASSUMED, n="reeving.falls", eta="reeving.efficiency")
ON_CHEEK = GIVEN["sheave_pin.force"] / 2
PIN = {"F": "sheave_pin.force", "d": "sheave_pin.diameter"}
WORKING_TURNS = use(drum.working_turns, i="reeving.ratio", H="lift_height", D=D)


def pin_values(id, F, lever):
    M, size = worked("axle.moment", F, lever), f"{id}.diameter"
    return {
        f"{id}.bending": worked("axle.bending_stress", M, use(axle.round_modulus, d=size)),
        f"{id}.shear": worked("axle.shear_stress", F, use(axle.round_area, d=size)),
    }


def wall_stress(sigma_b):
    return use(
        drum.wall_stress,
        sigma_phi="drum.hoop_stress",
        sigma_x=Quantity(0, "MPa"),
        sigma_b=sigma_b,
        tau="drum.shear",
    )


REEVING = {
    "reeving.ratio": worked("reeving.ratio", "reeving.falls", "reeving.branches"),
    "rope.force": ROPE_FORCE,
    "load_pin.force": ROPE_FORCE,
    "rope.actual_safety": use(rope.rope_safety, F_min="rope.breaking_force", F="rope.force"),
    # We put the load's factor on the hook block too, which adds 0.25 %.
    "rope.dynamic_force": worked(
        "rope.dynamic_force", worked("rope.working_factor", "gamma.load", "gamma.dynamic"), FALL
    ),
    "clamp.rope_force": use(
        rope_clamp.force_at_clamps, F="rope.force", mu="clamp.friction", z="drum.dead_turns"
    ),
    "clamp.lever": use(rope_clamp.screw_lever, d=d, s="drum.wall"),
    "clamp.bolt_moment": worked("clamp.screw_moment", "clamp.rope_force", "clamp.lever"),
    "clamp.bolt_modulus": use(axle.round_modulus, d="clamp.core"),
    "clamp.bolt_area": use(axle.round_area, d="clamp.core"),
    "clamp.stress": use(
        rope_clamp.screw_stress,
        F="clamp.bolt_force",
        A="clamp.bolt_area",
        M="clamp.bolt_moment",
        W="clamp.bolt_modulus",
        n="clamp.count",
    ),
    "clamp.safety": worked("clamp.safety", "bolt.yield_strength", "clamp.stress"),
    "sheave.min_pitch_diameter": use(rope.least_bend_diameter, h_1="sheave.ratio", h_2=1, d=d),
    # The groove's bottom is where a rim of no height would end.
    "sheave.min_diameter": use(
        sheave.outside_diameter, D="sheave.min_pitch_diameter", d=d, h=NO_LENGTH
    ),
    "sheave_pin.force": worked("tip_sheave.load_design", 2, "rope.dynamic_force"),
    "pin.allowed_bending": worked(
        "axle.stress_allowed",
        GIVEN["pin.bending_share"] * GIVEN["pin.yield_strength"],
        "pin.safety",
    ),
    "pin.allowed_shear": worked("axle.shear_allowed", "pin.shear_share", "pin.allowed_bending"),
    **pin_values("sheave_pin", ON_CHEEK, GIVEN["sheave_pin.span"] / 2),
    "sheave_pin.hub_pressure": use(
        axle.seat_pressure, n=1, t=GIVEN["sheave_pin.length"] - 2 * GIVEN["sheave_pin.cheek"], **PIN
    ),
    "sheave_pin.cheek_pressure": use(axle.seat_pressure, n=2, t="sheave_pin.cheek", **PIN),
    # The thesis's running time has the way back in it, and ours has not.
    "hoist.cycles": use(
        lift_cycles, T=GIVEN["hoist.running_time"] / 2, v="lift_speed", H="lift_height"
    ),
    "sheave_bearing.required_life": use(
        loads.revolutions,
        T="hoist.running_time",
        n=GIVEN["sheave.turns_per_lift"] * TURN * GIVEN["lift_speed"] / GIVEN["lift_height"],
    ),
    "sheave_bearing.radial_force": worked("tip_sheave.load", 2, FALL),
    "sheave_bearing.axial_force": thrust("sheave_bearing", "sheave_bearing.radial_force"),
    # So little thrust does no harm to a deep groove ball bearing.
    "sheave_bearing.load": load("sheave_bearing", "sheave_bearing.radial_force", Y=0),
    "sheave_bearing.life": life("sheave_bearing", p=3),
    "drum.min_diameter": use(rope.least_bend_diameter, h_1="drum.ratio", h_2=1, d=d),
    # Of the thesis's dead turns we count one and a half apart, for the clamps and to spare.
    "drum.min_turns": use(
        drum.turns_needed, z_dead=GIVEN["drum.dead_turns"] - 1.5, z_w=WORKING_TURNS, z_o=0
    ),
    "drum.grooved_length": worked("drum.working_length", "drum.turns", "drum.pitch"),
    "hoist.mass": worked("hoist.mass", "rated_load", "hook.mass"),
    "drum.rope_force": use(reeving.rope_force, G=weight_of("hoist.mass"), n="reeving.falls", eta=1),
    "drum.torque": worked("drum.service_torque", "drum.rope_force", D),
    "drum.hoop_stress": use(
        drum.wound_hoop_stress, F="drum.rope_force", p="drum.pitch", s="drum.wall"
    ),
    "drum.stress": wall_stress(-GIVEN["drum.bending"]),  # on the side in compression
    "drum.worst_stress": wall_stress("drum.bending"),
    "drum.fleet_angle": use(
        drum.fleet_angle,
        l_w=worked(
            "drum.working_length", GIVEN["drum.turns"] - GIVEN["drum.dead_turns"], "drum.pitch"
        ),
        L="jib.length",
        p=NO_LENGTH,
        D=D,
    ),
    "drum_bearing.axial_force": thrust("drum_bearing", "drum.rope_force"),
    "drum_bearing.load": load("drum_bearing", "drum.rope_force", Y="drum_bearing.axial_factor"),
    "drum_bearing.life": life("drum_bearing", p=10 / 3),
}

G, ETA = weight_of("hoist.mass"), "hoist.efficiency"
OVERALL_RATIO = use(drive.overall_ratio, i_g="gearbox.ratio", i="reeving.ratio", D=D)
# Our rule adds a fifth to a rotor, where the thesis has its own factor.
ROTOR = GIVEN["hoist.inertia_factor"] / 1.2 * GIVEN["motor.inertia"]
LOAD = {"m": GIVEN["hoist.mass"] / GIVEN[ETA], "i_t": GIVEN["motor.speed"] / GIVEN["hoist.speed"]}


def to_start(G, J):
    return use(
        drive.starting_torque,
        k=1,
        G=G,
        i_t=OVERALL_RATIO,
        eta=ETA,
        J=J,
        n="motor.speed",
        t="hoist.start_time",
    )


def to_stop(n, T):
    return use(side_drive.braking_time, J="hoist.rotating_inertia", n=n, T_b="brake.torque", T=T)


HOIST_DRIVE = {
    "hoist.efficiency": use(
        drive.drive_efficiency,
        eta_r="reeving.efficiency",
        eta_d="drum.efficiency",
        eta_g="gearbox.efficiency",
    ),
    "motor.power_min": use(drive.hoisting_power, G=G, v="lift_speed", eta=ETA),
    "drum.speed": use(reeving.drum_speed, i="reeving.ratio", v="lift_speed", D=D),
    "gearbox.required_ratio": worked("gearbox.ratio_needed", "motor.speed", "drum.speed"),
    "hoist.speed": use(drive.lifting_speed, n="gearbox.output_speed", D=D, i="reeving.ratio"),
    "hoist.speed_from_ratio": use(
        drive.lifting_speed,
        n=worked("gearbox.output_speed", "motor.speed", "gearbox.ratio"),
        D=D,
        i="reeving.ratio",
    ),
    "motor.overload_torque": use(
        drive.motor_torque, k="motor.overload", P="motor.power", n="motor.speed"
    ),
    "motor.static_torque": to_start(G, NO_INERTIA),
    "hoist.rotating_inertia": use(drive.inertia_at_motor, J_m=ROTOR, m=NO_MASS, i_t=OVERALL_RATIO),
    "hoist.load_inertia": use(drive.inertia_at_motor, J_m=NO_INERTIA, **LOAD),
    # The thesis counts the rotor a second time.
    "hoist.inertia": use(drive.inertia_at_motor, J_m=ROTOR + GIVEN["motor.inertia"] / 1.2, **LOAD),
    "hoist.min_start_time": worked(
        "hoist.starting_time_min", "hoist.speed", "hoist.max_acceleration"
    ),
    "motor.inertia_torque": to_start(NO_FORCE, "hoist.inertia"),
    "motor.torque_to_start": to_start(G, "hoist.inertia"),
    "brake.static_torque": use(drive.holding_torque, G=G, eta_b=ETA, i_t=OVERALL_RATIO),
    "brake.torque_min": worked("brake.torque_min", "brake.safety", "brake.static_torque"),
    "brake.lowering_time": to_stop("motor.lowering_speed", "brake.static_torque"),
    "brake.lifting_time": to_stop("motor.speed", -GIVEN["brake.static_torque"]),
}

r = "sprocket.radius"
RUNNING_TIME = GIVEN["travel.distance"] / GIVEN["travel_speed"]
STEADY = worked(
    "travel.steady_torque",
    worked("travel.friction", "travel.rolling_force", "travel.rope_drag"),
    "wind.force",
    r,
)
OUTPUT_SPEED = worked("travel_gearbox.output_speed", "travel_motor.speed", "travel_gearbox.ratio")
TROLLEY = worked("travel.inertia", "travel.mass", r)
RUNNING_PULL = worked("chain.running_pull", "chain.drive_force", "chain.centrifugal_force")
BRAKING = {"v": "travel_speed", "t": "travel_brake.time"}


def with_rotor(J_0):
    return use(
        side_drive.inertia_at_output, J_0=J_0, J_m="travel_motor.inertia", i="travel_gearbox.ratio"
    )


def to_run_up(T, J, n):
    return use(side_drive.run_up_torque, T=T, J=J, n=n, t="travel.start_time", eta=1)


def at_sprocket(F):
    return worked("travel.held_torque", F, r)


def travel_braking_time():
    """The thesis lets the gears' losses help. Its trolley turns the sprocket 3 % slower than its
    motor does, and our rule has one speed, so the trolley's inertia is scaled to match."""
    eta, slower = GIVEN[ETA], REFERENCE.ratio("sprocket.speed", to=OUTPUT_SPEED)
    wind, drag, rolling = (GIVEN[f"travel.{id}_torque"] for id in ("wind", "rope", "rolling"))
    return use(
        side_drive.braking_time,
        J=with_rotor(eta * slower * REFERENCE.quantity(TROLLEY)),
        n=OUTPUT_SPEED,
        T_b=worked("travel_brake.output_torque", "travel_gearbox.ratio", "travel_brake.torque"),
        T=eta * (wind + drag - rolling),
    )


TRAVEL = {
    "wheel.force": worked("wheel.force", "trolley.force", "wheel.loaded"),
    "wheel.speed": use(reeving.drum_speed, i=1, v="travel_speed", D="wheel.diameter"),
    **pin_values("axle", "wheel.force", GIVEN["axle.seat"] / 2),
    "wheel_bearing.required_life": use(loads.revolutions, T=RUNNING_TIME, n="wheel.speed"),
    "wheel_bearing.axial_force": worked("wheel_bearing.axial_force", "wheel.skew", LOADED),
    "wheel_bearing.load": load("wheel_bearing", "wheel.force", Y=0),
    "wheel_bearing.life": life("wheel_bearing", p=3),
    "travel.rolling_force": use(
        wheel.rolling_force,
        G=LOADED,
        f="wheel.rolling_arm",
        mu="wheel.bearing_friction",
        d="axle.diameter",
        D="wheel.diameter",
    ),
    "travel.rope_drag": use(reeving.rope_drag, G=weight_of("rated_load"), eta="reeving.efficiency"),
    "travel_motor.power_min": use(side_drive.turning_power, T=STEADY, n="sprocket.speed", eta=ETA),
    "sprocket.speed": use(reeving.drum_speed, i=1, v="travel_speed", D="sprocket.diameter"),
    "travel.rolling_torque": at_sprocket("travel.rolling_force"),
    "travel.wind_torque": at_sprocket("wind.force"),
    "travel.rope_torque": at_sprocket("travel.rope_drag"),
    "travel.mass_torque": to_run_up(NO_MOMENT, TROLLEY, "sprocket.speed"),
    "travel.rotor_torque": to_run_up(NO_MOMENT, with_rotor(NO_INERTIA), OUTPUT_SPEED),
    "travel.starting_torque": to_run_up(STEADY, with_rotor(TROLLEY), "sprocket.speed"),
    "travel.available_torque": use(
        drive.motor_torque,
        k="travel.overload",
        P="travel_motor.power",
        n="travel_gearbox.output_speed",
    ),
    "travel_brake.time": travel_braking_time(),
    "travel_brake.distance": use(side_drive.braking_distance, **BRAKING),
    "travel_brake.deceleration": worked(
        "travel_brake.deceleration", "travel_speed", "travel_brake.time"
    ),
    "travel.speed": use(
        drive.lifting_speed, n="travel_gearbox.output_speed", D="sprocket.diameter", i=1
    ),
    "chain.drive_force": use(chain.drive_force, P="travel_motor.power", v="travel.speed"),
    "chain.centrifugal_force": use(
        chain.centrifugal_pull, q="chain.mass_per_length", v="travel.speed"
    ),
    "chain.sag_force": use(
        chain.sag_force, q="chain.mass_per_length", g=g, L="chain.span", f="chain.sag"
    ),
    "chain.force": worked("chain.force", RUNNING_PULL, "chain.sag_force"),
    "chain.static_safety": use(rope.rope_safety, F_min="chain.breaking_force", F="chain.force"),
    "chain.dynamic_safety": use(
        rope.rope_safety,
        F_min="chain.breaking_force",
        F=worked("chain.shock_force", "chain.shock", "chain.force"),
    ),
    "chain.pressure": worked("chain.pressure", "chain.force", "chain.joint_area"),
    "chain.stall_force": worked(
        "chain.stall_force",
        worked(
            "chain.peak_pull",
            GIVEN["travel_motor.starting_torque"] * GIVEN["travel_gearbox.ratio"],
            r,
        ),
        "chain.sag_force",
    ),
    "chain.stall_safety": use(
        rope.rope_safety, F_min="chain.breaking_force", F="chain.stall_force"
    ),
    # Our sprocket sits on its gear unit, so these are the rules of the return wheel's bearing.
    "sprocket_bearing.required_life": use(loads.revolutions, T=RUNNING_TIME, n="sprocket.speed"),
    "sprocket_bearing.axial_force": thrust("sprocket_bearing", "sprocket_bearing.radial_force"),
    "sprocket_bearing.load": load(
        "sprocket_bearing", "sprocket_bearing.radial_force", Y="sprocket_bearing.axial_factor"
    ),
    "sprocket_bearing.life": life("sprocket_bearing", p=10 / 3),
}


RATED_LIFE, RATED_SPEED = Quantity(500, "hour"), Quantity(33.3, "rpm")


def tread_pressure_allowed(*, L=RATED_LIFE, n=RATED_SPEED):
    return use(
        wheel.allowed_tread_pressure, k="wheel.constant", L=L, L_0=RATED_LIFE, n=n, n_0=RATED_SPEED
    )


k, TEST_FORCE = GIVEN["wheel.constant"], Quantity(1, "kN")

# Values that we have in another form. Each is with our rule, and what the value makes its result.
RESTATED = {
    "jib.compliance": (jib_drop(TEST_FORCE), GIVEN["jib.compliance"] * TEST_FORCE),
    "rope.allowed": (
        use(rope.rope_safety, F_min="rope.breaking_force", F="rope.allowed"),
        "rope.safety",
    ),
    "rope.wound_length": (WORKING_TURNS, GIVEN["rope.wound_length"] / (pi * GIVEN[D])),
    "sheave.pitch_diameter": (
        use(sheave.outside_diameter, D="sheave.pitch_diameter", d=d, h=NO_LENGTH),
        "sheave.diameter",
    ),
    "drum.root_diameter": (use(drum.pitch_diameter, D_a="drum.root_diameter", h=NO_LENGTH, d=d), D),
    "drum.outside_diameter": (
        use(drum.pitch_diameter, D_a="drum.outside_diameter", h="drum.groove_depth", d=d),
        D,
    ),
    "drum.bore": (
        use(
            drum.least_wall,
            t=(GIVEN["drum.outside_diameter"] - GIVEN["drum.bore"]) / 2,
            h="drum.groove_depth",
            k=0,
            t_0=NO_LENGTH,
        ),
        "drum.wall",
    ),
    "hoist.ratio": (OVERALL_RATIO, GIVEN["hoist.ratio"] / (GIVEN[D] / 2)),
    "wheel.life_factor": (tread_pressure_allowed(L="wheel.life"), k / GIVEN["wheel.life_factor"]),
    "wheel.speed_factor": (
        tread_pressure_allowed(n="wheel.speed"),
        k * GIVEN["wheel.speed_factor"],
    ),
    "wheel.capacity": (
        tread_pressure_allowed(L="wheel.life", n="wheel.speed"),
        use(wheel.tread_pressure, F="wheel.capacity", D="wheel.diameter", b="wheel.contact_width"),
    ),
    # The thesis puts one run of the chain on the bearing, and we put both.
    "sprocket_bearing.radial_force": (
        worked("sprocket.force", "chain.force"),
        2 * GIVEN["sprocket_bearing.radial_force"],
    ),
    "sprocket.teeth": (
        use(chain.sprocket_diameter, p="chain.pitch", z="sprocket.teeth"),
        "sprocket.diameter",
    ),
}
DIRECT = STEELWORK | REEVING | HOIST_DRIVE | TRAVEL
REPRODUCED = {id: (each, id) for id, each in DIRECT.items()} | RESTATED

SHELL_MODEL = "A result of the thesis's shell model; we work with nominal stresses"
SWAY = "Inferred from the shell model's sway; our column's height follows from the duty"
BARREL = "Another layout: our barrel's length follows from its turns, clamps and welds"
THIN_TUBE = "The thesis rounds π/4 to 0.8 in the barrel's modulus, so our rules give 1.9 % more"
CHART = "For a maker's chart, which we lack: we select the chain by its strength and wear"
GROUP = "The thesis counts cycles a day; our hours come from the mechanism group's table"
LEFT_OUT = {
    "jib.beam_mass": "We weigh the model's parts; no rule gives a mass",
    "jib.fe_stress": SHELL_MODEL,
    "jib.fe_peak": SHELL_MODEL,
    "column.height_case_1": SWAY,
    "column.height_case_2": SWAY,
    "anchor.core_area": "We read a thread's area from the table, which has no fine threads",
    "anchor.allowed": "Another rule: we check a bolt on its tensile strength, and for fatigue",
    "hook.allowed_deflection": "A key of the duty, max_deflection",
    "hook.load": "The rated load itself, which we compare with the hook's table",
    "clamp.dead_wrap": "A step within our rule for the rope force at the clamps",
    "clamp.bolt_force": "A stricter rule: we take no credit for a turn between two grips",
    "sheave_pin.sleeve_wall": "A part that we lack: our axle is as thick as its bearing's bore",
    "hoist.running_time": GROUP,
    "travel.distance": GROUP,
    "sheave.turns_per_lift": "Rounded up from 10.3; we count revolutions from speed and hours",
    "drum.turns": "A size that we select, as the least whole number that holds",
    "drum.end_length": BARREL,
    "drum.length": BARREL,
    "drum.min_wall": "A rule of thumb for a first guess; we select the wall by its stresses",
    "drum.section_modulus": THIN_TUBE,
    "drum.bending": THIN_TUBE,
    "drum.shear": THIN_TUBE,
    "drum.safety": "We compare the design stress with the yield strength, and give the utilisation",
    "gearbox.service_margin": "A maker's figure over its limit; we specify the torque to order",
    "motor.frequency_for_duty": "We meet the speed by the gear ratio, with the motor at 50 Hz",
    "motor.overload_power": "A step within our rule for the motor's torque",
    "motor.acceleration": "A step within our rule for the starting torque",
    "trolley.min_reach": "Another layout: our parts give the approach, and that the stroke",
    "sprocket.radius": "Read off the layout",
    "chain.service_power": CHART,
    "chain.chart_power": CHART,
    "chain.allowed_pressure": "Two readings from a chart; we have a factor, chain.pressure_allowed",
}


@pytest.mark.parametrize("id", REPRODUCED)
def test_a_rule_reproduces_the_value(id):
    ours, theirs = REPRODUCED[id]
    assert REFERENCE.ratio(ours, to=theirs) == pytest.approx(1, abs=0.01)


def test_each_value_is_reproduced_or_left_out_for_a_reason():
    REFERENCE.assert_accounted_for([*DIRECT, *RESTATED], LEFT_OUT)


def test_the_product_applies_each_of_these_rules():
    uses = [side for pair in REPRODUCED.values() for side in pair]
    assert not never_applied(uses, lambda: solved({}))


def test_slewing_pulls_a_mass_outwards_as_a_centrifuge_table_says():
    # Relative centrifugal force is 1.118e-5 for each centimetre and rpm squared
    pull = use(centrifugal_force, m=Quantity(1, "kg"), n=Quantity(1, "rpm"), r=Quantity(1, "cm"))
    assert REFERENCE.ratio(pull, to=weight_of(Quantity(1, "kg"))) == pytest.approx(
        1.118e-5, abs=5e-9
    )


def test_travel_turns_a_sheave_as_it_turns_a_wheel_of_that_size():
    n = use(travelling_sheave_speed, n_h="drum.speed", v="travel_speed", D="wheel.diameter")
    both = GIVEN["drum.speed"] + GIVEN["wheel.speed"]
    assert REFERENCE.ratio(n, to=both) == pytest.approx(1, abs=1e-4)


def quantity(id, *sources):
    return REFERENCE.quantity(worked(id, *sources))


def test_an_inertia_keeps_its_energy_at_the_pinion_and_as_a_mass_at_a_stop():
    # 3000 kg·m² hold 15 J at 0.1 rad/s, which is 0.4 rad/s at the pinion and 25 mm/s at the stop.
    J = Quantity(3000, "kg*m**2")
    assert quantity("pinion.inertia", J, 4).m_as("kg*m**2") * 0.4**2 / 2 == pytest.approx(15)
    m = quantity("stop.moving_mass", J, Quantity(250, "mm"))
    assert m.m_as("kg") * 0.025**2 / 2 == pytest.approx(15)


def test_a_buffer_and_a_stop_meet_the_energy_of_the_rotor_too():
    # 100 kg at 0.2 m/s hold 2 J. A sprocket of 0.1 m turns at 2 rad/s, where 3 kg·m² hold 6 J.
    m = quantity("buffer.moving_mass", *map(Quantity, ("100 kg", "3 kg*m**2", "0.1 m")))
    assert m.m_as("kg") * 0.2**2 / 2 == pytest.approx(8)
    # 2000 kg·m² at 0.1 rad/s hold 10 J. A pinion at 0.5 rad/s with 40 kg·m² of drive holds 5 J.
    J = quantity("stop.inertia", Quantity(2000, "kg*m**2"), Quantity(40, "kg*m**2"), 5)
    assert J.m_as("kg*m**2") * 0.1**2 / 2 == pytest.approx(15)
