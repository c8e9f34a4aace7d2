"""Bought items that several machines order alike: each a specification with an envelope."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from math import inf

from hoistwright.catalog import Catalog, standard_catalog
from hoistwright.catalog.rows import BoltClass, Fastener, PillowUnit
from hoistwright.catalog.series import round_up
from hoistwright.checks.drive import Drive
from hoistwright.checks.rope import WireRope
from hoistwright.generators.bolting import BoltedJoint, at_corners, in_line
from hoistwright.generators.bought.bearings import PillowBlock
from hoistwright.generators.bought.drive import GearMotor
from hoistwright.generators.bought.fasteners import AnchorRod
from hoistwright.generators.bought.fittings import (
    SWITCH_BODY_MM,
    SWITCH_HOLES_MM,
    Buffer,
    WedgeSocket,
)
from hoistwright.generators.kit import DARK, GREEN, bought, nut, washer
from hoistwright.generators.rope import Rope
from hoistwright.machines.shared.use import group_rating
from hoistwright.model.item import Instance, Item
from hoistwright.model.joint import BoltPattern
from hoistwright.model.placement import Placement, at
from hoistwright.model.rating import Rating

GROUT_MM = 30.0
MAKERS_ROUNDING = 1.005  # they list a rope's breaking force to three figures
SWITCH_PRELOAD_N = 2000.0  # light, for the switch's case


def gear_motor_item(
    name: str, drive: Drive, envelope: GearMotor, *, group: str, bears: str, also: str = ""
) -> Item:
    power, rpm = drive.motor.power_kw, drive.motor.typical_speed_rpm / drive.ratio
    ratings = {"group": group_rating(group)}
    if peak := drive.peak_torque_nm:
        limit = drive.torque_limit_nm
        held = f" (its inverter limits the motor to {limit:g} Nm)" if limit else ""
        ratings["peak"] = Rating(peak, f", bears {peak:g} Nm as a rare peak{held}")
    if drive.inertia_kg_m2 and not (drive.supplied and drive.supplied.inertia_kg_m2):
        J = float(f"{drive.inertia_kg_m2:.3g}")
        ratings["rotor"] = Rating(J, f", rotor with brake {J:g} kgm² or more")
    ordered = partial(
        bought, name=name, recipe=envelope, colour=GREEN, ratings=ratings, usual=("peak", "rotor")
    )
    if unit := drive.supplied:
        # Every figure that a check reads is stated, so that a release holds it.
        inertia = f", rotor {unit.inertia_kg_m2:g} kgm²" if unit.inertia_kg_m2 else ""
        box = f", terminal box at the {unit.terminal_box} as drawn" if unit.terminal_box else ""
        specification = (
            f"{unit.maker} {unit.designation}, motor {unit.motor_position}{box}, for inverter duty "
            f"in group ${{group}}: {power:g} kW, ratio {drive.ratio:g}, {rpm:.3g} rpm, "
            f"{unit.torque_nm:g} Nm${{peak}}, efficiency {unit.efficiency:g}, "
            f"radial load {unit.radial_load_kn:g} kN, "
            f"brake {unit.brake_nm:g} Nm{inertia}${{rotor}}; "
            f"hollow shaft {envelope.bore_mm:g} H7 that bears {bears}{also}"
        )
        return ordered(unit.designation, specification=specification)
    specification = (
        f"Bevel, foot-mounted, motor {'along the foot' if envelope.lying else 'upright'}, "
        "for inverter duty in group ${group}: "
        f"{power:g} kW, ratio {drive.ratio:g}, {rpm:.3g} rpm${{rotor}}, "
        f"{drive.output_torque_nm:g} Nm or more${{peak}}; brake {drive.brake_nm:g} Nm, "
        "to which a stronger one must be set; "
        f"hollow shaft {envelope.bore_mm:g} H7 that bears {bears}{also}"
    )
    prefix = name.upper().replace(" ", "-")
    designation = f"{prefix}-{power:g}kW-i{drive.ratio:g}-{drive.output_torque_nm:g}Nm"
    return ordered(designation, specification=specification)


def pillow_block(size: PillowUnit, why_steel: str) -> Item:
    specification = (
        f"Bore {size.bore_mm:g}; C {size.c_kn:g} kN and C0 {size.c0_kn:g} kN or more. "
        f"Steel or ductile housing: {why_steel}"
    )
    recipe = PillowBlock(size)
    return bought(
        size.designation, "Pillow block", recipe, specification=specification, colour=GREEN
    )


def foot_joint(unit: GearMotor, screw: Fastener, grade: BoltClass, foot: Placement) -> BoltedJoint:
    pattern = at_corners(screw, grade, unit.hole_x_mm, unit.hole_y_mm)
    return BoltedJoint(pattern, foot.moved(z=unit.foot_mm))


def pillow_foot_joint(
    catalog: Catalog, unit: PillowUnit, grade: BoltClass, foot: Placement
) -> BoltedJoint:
    pattern = in_line(catalog.fastener(unit.bolt), grade, unit.bolt_spacing_mm)
    return BoltedJoint(pattern, foot.moved(z=unit.foot_height_mm))


def socket_envelope(rope_mm: float, *, pin_mm: float, lug_mm: float) -> WedgeSocket:
    """Return a generic wedge socket, in proportion to the rope."""
    return WedgeSocket(
        pin_mm=pin_mm,
        jaw_gap_mm=lug_mm + 2,
        throat_mm=round_up(2 * pin_mm),
        width_mm=round_up(lug_mm + 2 + 2 * max(8, 1.3 * rope_mm), 2),
        depth_mm=round_up(2.4 * pin_mm, 2),
        length_mm=round_up(2 * pin_mm + 16 * max(rope_mm, 5), 5),
    )


def rope_item(rope: WireRope, recipe: Rope, socket: WedgeSocket, lay: str) -> Item:
    # The tail passes round the socket's wedge and stands out beside it.
    cut_mm = round_up(recipe.length_mm + 2 * socket.length_mm + 20 * rope.d_mm, 100)
    return cut_rope(rope, recipe, lay, cut_mm)


def cut_rope(
    rope: WireRope, recipe: Rope, lay: str, cut_mm: float, kind: str = "EN 12385-4", more: str = ""
) -> Item:
    """A breaking force beyond the standard's is in its number too, or that would be ordered."""
    name, force_kn = rope.construction.construction, rope.certified_kn
    force = f"{force_kn:g}" if force_kn else f"{rope.breaking_force_n / 1000:.1f}"
    usual = (
        row.k_factor for row in standard_catalog().rope_constructions if row.designation == name
    )
    is_special = force_kn or rope.construction.k_factor > MAKERS_ROUNDING * next(usual, inf)
    return bought(
        f"ROPE-{rope.d_mm:g}-{name}-{rope.grade_mpa:g}-{lay}"
        + (f"-{force}kN" if is_special else ""),
        "Wire rope",
        recipe,
        specification=f"{kind}, Ø{rope.d_mm:g} {name}, lay {lay}, {cut_mm / 1000:g} m long{more}; "
        f"minimum breaking force {force} kN",
        grade=f"{rope.grade_mpa:g}",
        colour=DARK,
    )


def buffer_thread(catalog: Catalog, diameter_mm: float) -> Fastener:
    return catalog.threads(8, min(max(diameter_mm / 5, 8), 16))[-1]


def buffer_height_mm(diameter_mm: float) -> float:
    return round_up(0.6 * diameter_mm, 5)


def buffer_item(catalog: Catalog, diameter_mm: float, *, stud_length_mm: float) -> Item:
    stud, height_mm = buffer_thread(catalog, diameter_mm), buffer_height_mm(diameter_mm)
    return bought(
        f"BUFFER-{diameter_mm:g}x{height_mm:g}-{stud.designation}x{stud_length_mm:g}",
        "Buffer",
        Buffer(
            diameter_mm=diameter_mm,
            height_mm=height_mm,
            stud_mm=stud.d_mm,
            stud_length_mm=stud_length_mm,
        ),
        specification="Rubber, with a stud; bears 3 MPa or more on its face",
        colour=DARK,
        thread_mm=stud.d_mm,
    )


def switch_joint(catalog: Catalog, grade: BoltClass, seat: Placement) -> BoltedJoint:
    pattern = BoltPattern(
        size=catalog.fastener("M5"),
        grade=grade,
        points_mm=SWITCH_HOLES_MM,
        preload_n=SWITCH_PRELOAD_N,
    )
    return BoltedJoint(pattern, seat.moved(z=SWITCH_BODY_MM[2]))


def anchor_depth_mm(size: Fastener) -> float:
    """Return a usual depth in the concrete, which the anchors' maker must confirm."""
    return 10 * size.d_mm


def anchor_projection_mm(size: Fastener, plate_mm: float) -> float:
    """Return how far an anchor rod stands above the grout."""
    return round_up(plate_mm + size.washer_t_mm + size.nut_height_mm + 5, 10)


def anchors(role: str, pattern: BoltPattern, *, plate_mm: float, kind: str) -> Iterator[Instance]:
    """Yield rods with their nuts, through a plate that lies on z = 0 above its grout."""
    size, grade = pattern.size, pattern.grade.property_class
    embedded = anchor_depth_mm(size) + GROUT_MM
    projecting = anchor_projection_mm(size, plate_mm)
    rod = bought(
        f"ANCHOR-{size.designation}x{embedded + projecting:g}-{grade}",
        "Anchor rod",
        AnchorRod(size, embedded, projecting),
        specification=f"{kind}, shown {anchor_depth_mm(size):g} mm into the concrete; "
        "its maker must confirm the depth for the anchor loads",
        grade=grade,
        thread_mm=size.d_mm,
    )
    for n, (x, y) in enumerate(pattern.points_mm, start=1):
        yield Instance(f"{role}-{n}", rod, at(x, y))
        yield Instance(f"{role}-washer-{n}", washer(size), at(x, y, plate_mm))
        yield Instance(f"{role}-nut-{n}", nut(size), at(x, y, plate_mm + size.washer_t_mm))
