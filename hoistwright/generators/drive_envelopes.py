"""Generic envelopes of a gear motor and a brake, in proportion to what they must deliver.

No maker's data stands behind these sizes: each unit's holes must be confirmed with its supplier.
"""

from __future__ import annotations

from math import hypot, isclose, log, pi

from hoistwright.calc import Misfit
from hoistwright.catalog import Catalog
from hoistwright.catalog.directions import USUAL_SHAFT, USUAL_UP, axis_named
from hoistwright.catalog.rows import Fastener, Motor, OwnGearMotor
from hoistwright.catalog.series import round_up
from hoistwright.generators.bought.drive import DiscBrake, GearMotor, TerminalBox, foot_mm
from hoistwright.generators.bought.supplied_drive import SuppliedGearMotor
from hoistwright.generators.bought.supplied_file import FilePose

BRAKE_SCREWS = 6


def gear_motor(
    catalog: Catalog,
    *,
    motor: Motor,
    torque_nm: float,
    bore_mm: float,
    key_length_mm: float,
    screw: Fastener,
    lying: bool = False,
) -> GearMotor:
    scale_mm = torque_nm ** (1 / 3)  # gears of equal stress grow with the cube root of torque
    frame = next(row for row in catalog.motor_frames if row.frame == motor.frame)
    motor_mm, washer_mm = round_up(1.95 * frame.h_mm, 5), screw.washer_outer_d_mm
    relief_mm = key_sweep_mm(catalog, bore_mm)
    width_mm = round_up(max(19 * scale_mm, motor_mm, key_length_mm + 30, 2 * washer_mm + 12), 10)
    housing_mm = round_up(max(21 * scale_mm, motor_mm + 20, 2 * relief_mm), 10)
    like = min(catalog.gear_units, key=lambda unit: abs(log(unit.rated_torque_nm / torque_nm)))
    gear_kg = like.gear_unit_mass_kg * (torque_nm / like.rated_torque_nm) ** 0.9
    brake_motor_kg = 1.25 * (motor.mass_min_kg + motor.mass_max_kg) / 2
    thickness_mm = foot_mm(screw)
    centre_mm = max(13 * scale_mm, relief_mm + thickness_mm)
    if lying:  # the motor passes over the heads of the foot's screws
        centre_mm = max(
            centre_mm, thickness_mm + screw.washer_t_mm + screw.head_height_mm + 3 + motor_mm / 2
        )
    return GearMotor(
        length_mm=housing_mm + 2 * washer_mm + 16,
        width_mm=width_mm,
        housing_length_mm=housing_mm,
        centre_height_mm=round_up(centre_mm, 5),
        foot_mm=thickness_mm,
        hole_x_mm=round_up(housing_mm / 2 + washer_mm / 2 + 3),
        hole_y_mm=width_mm / 2 - round_up(washer_mm / 2 + 4),
        hole_mm=screw.hole_medium_mm,
        bore_mm=bore_mm,
        relief_mm=relief_mm,
        relief_length_mm=key_length_mm + 2,
        motor_diameter_mm=motor_mm,
        motor_length_mm=round_up((frame.typical_length_mm or 3.7 * frame.h_mm) + frame.h_mm / 2, 5),
        mass_kg=round(gear_kg + brake_motor_kg),
        lying=lying,
    )


def supplied_gear_motor(
    catalog: Catalog,
    unit: OwnGearMotor,
    *,
    bore_mm: float,
    key_length_mm: float,
    screw: Fastener,
    lying: bool,
) -> GearMotor:
    """In the sizes of its row, which the shaft, the screws and the layout must suit."""
    mates = isclose(bore_mm, unit.bore_mm) and screw == catalog.screw_through(unit.hole_mm)
    if not mates or lying != (unit.motor_position == "lying"):
        raise Misfit(f"{unit.designation} has another bore, foot holes or motor position")
    envelope = GearMotor(
        length_mm=unit.length_mm,
        width_mm=unit.width_mm,
        housing_length_mm=unit.housing_length_mm,
        centre_height_mm=unit.centre_height_mm,
        foot_mm=unit.foot_mm,
        hole_x_mm=unit.holes_across_mm / 2,
        hole_y_mm=unit.holes_along_mm / 2,
        hole_mm=unit.hole_mm,
        bore_mm=unit.bore_mm,
        relief_mm=key_sweep_mm(catalog, bore_mm),
        relief_length_mm=key_length_mm + 2,
        motor_diameter_mm=unit.motor_diameter_mm,
        motor_length_mm=unit.motor_length_mm,
        mass_kg=unit.mass_kg,
        lying=lying,
        terminal_box=_terminal_box(unit),
    )
    if not unit.step:
        return envelope
    return SuppliedGearMotor(
        **vars(envelope),
        file=unit.step,
        text=unit.step_text,
        washer_mm=screw.washer_outer_d_mm,
        head_mm=screw.washer_t_mm + screw.head_height_mm,
        pose=FilePose(
            up=axis_named(unit.step_up or "") or USUAL_UP,
            shaft=axis_named(unit.step_shaft or "") or USUAL_SHAFT,
            foot_x_mm=unit.step_foot_x_mm or 0.0,
            foot_y_mm=unit.step_foot_y_mm or 0.0,
            foot_z_mm=unit.step_foot_z_mm or 0.0,
            scale=unit.step_scale or 1.0,
        ),
    )


def _terminal_box(unit: OwnGearMotor) -> TerminalBox | None:
    """A row has all of these cells, or none."""
    sizes = (getattr(unit, f"terminal_box_{it}_mm") for it in ("reach", "width", "start", "length"))
    return TerminalBox(unit.terminal_box, *sizes) if unit.terminal_box else None


def disc_brake(
    catalog: Catalog, *, torque_nm: float, bore_mm: float, key_length_mm: float, screw: Fastener
) -> DiscBrake:
    scale_mm, relief_mm = torque_nm ** (1 / 3), key_sweep_mm(catalog, bore_mm)
    body_mm = round_up(max(25 * scale_mm, relief_mm + 50), 10)
    width_mm = round_up(max(9 * scale_mm, key_length_mm + 16), 5)
    circle_mm = round_up(body_mm + screw.washer_outer_d_mm + 6, 5)
    return DiscBrake(
        flange_mm=round_up(circle_mm + screw.washer_outer_d_mm + 6, 5),
        flange_thickness_mm=foot_mm(screw),
        body_mm=body_mm,
        width_mm=width_mm,
        bolt_circle_mm=circle_mm,
        holes=BRAKE_SCREWS,
        hole_mm=screw.hole_medium_mm,
        bore_mm=bore_mm,
        relief_mm=relief_mm,
        relief_length_mm=key_length_mm + 2,
        mass_kg=round(pi / 4 * body_mm**2 * width_mm * 6.5e-6, 1),
    )


def key_sweep_mm(catalog: Catalog, shaft_mm: float) -> float:
    key = catalog.key(shaft_mm)
    return round_up(2 * hypot(shaft_mm / 2 - key.t1_shaft_mm + key.h_mm, key.b_mm / 2) + 1)
