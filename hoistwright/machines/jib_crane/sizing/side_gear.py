"""The gear unit of a horizontal motion, with its shaft, keys and foot screws."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import Fastener
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM
from hoistwright.checks import bolt, shaft
from hoistwright.checks.axle import Forces
from hoistwright.checks.side_drive import Driven, Driving, size_side_gear_unit
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import STRUCTURAL, strengths, turned_strengths
from hoistwright.machines.jib_crane.parts import SHAFT_STEEL, SideDrive
from hoistwright.machines.jib_crane.sizing.case import Case, load_pair


class Mounting(NamedTuple):
    """These are the spacings of a gear motor's screws, and its shaft's and wheel's places."""

    foot: Value
    width: Value
    height: Value
    overhang: Value


class SizedSideGear(NamedTuple):
    parts: SideDrive
    overturning: Value  # design moment on its feet
    tension: Value  # in its worst screw


def size_side_gear(
    calc: Calc,
    case: Case,
    id: str,
    load: Driven,
    driving: Driving,
    forces: Forces,
    mounting: Mounting,
) -> SizedSideGear:
    """`driving` has the peak of every case, and `forces` are those on the overhung wheel."""
    unit = size_side_gear_unit(calc, id, load, driving)
    catalog = case.catalog
    M = load_pair(
        calc,
        f"{id}_shaft.moment",
        forces,
        lambda F: F * mounting.overhang,
        "M_b",
        f"Bending moment in the {id} drive's shaft",
    )

    def key_mm(d: Value) -> float:
        return shaft.key_lengths_mm(catalog, d.shown)[-1]

    def verify(calc: Calc, d: Value) -> None:
        steel, size = turned_strengths(catalog, SHAFT_STEEL, d.shown), catalog.key(d.shown)
        length, hub = mm(f"{id}_key.length", key_mm(d)), strengths(catalog, STRUCTURAL, 100)
        shaft.check_key(
            calc.also(f"/jib/{id}-shaft/*-key"),
            f"{id}_key",
            size,
            torque=driving.peak,
            d=d,
            length=length,
            hub=hub,
        )
        shaft.check_shaft_fatigue(calc, f"{id}_shaft", M=M.service, T=load.steady, d=d, steel=steel)
        shaft.check_shaft_strength(
            calc, f"{id}_shaft", M=M.design, T=driving.peak, d_mm=d.shown, key=size, steel=steel
        )

    d = calc.about(f"{id}-shaft").select_size(
        f"{id}_shaft.diameter", SHAFT_DIAMETERS_MM, "mm", verify
    )
    overturning = calc.let(
        f"{id}_screw.tipping",
        driving.peak.called("T_max") + forces.design * mounting.height,
        "M_o",
        f"Overturning moment on the feet of the {id} gear unit",
    )
    tension = calc.let(
        f"{id}_screw.tension",
        bolt.overhung_foot_tension,
        M=overturning,
        b=mounting.foot,
        L=mounting.width,
        a=mounting.overhang,
    )
    shear = calc.let(
        f"{id}_screw.shear",
        bolt.overhung_foot_shear,
        F=forces.design,
        L=mounting.width,
        a=mounting.overhang,
    )
    fatigue_load = case.fatigue_load(calc, f"{id}_screw", forces)

    def verify_screw(calc: Calc, size: Fastener) -> None:
        bolt.check_bolt(calc, f"{id}_screw", size, case.grade, tension=tension, shear=shear)
        bolt.check_screw_fatigue(calc, f"{id}_screw", size, case.grade, tension, fatigue_load)

    screw = calc.also(f"/jib/{id}-screw-*").select_named(
        f"{id}_screw.thread", catalog.threads(8, 42), verify_screw
    )
    parts = SideDrive(drive=unit, shaft_mm=d.shown, key_mm=key_mm(d), screw=screw)
    return SizedSideGear(parts, overturning, tension)
