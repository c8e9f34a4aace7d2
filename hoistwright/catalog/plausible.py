"""Whether a row's figures agree with each other. A slipped unit must not end as "verified"."""

from __future__ import annotations

from collections.abc import Iterator
from math import hypot, log, pi
from typing import Any, TypeAlias

from hoistwright.catalog import rows as r
from hoistwright.catalog.catalog import standard_catalog
from hoistwright.catalog.directions import BOX_SIDES, USUAL_SHAFT, USUAL_UP, axis_named
from hoistwright.catalog.names import sizes_in
from hoistwright.catalog.rounding import Estimate

Faults: TypeAlias = Iterator[tuple[str, str] | Estimate]  # a tuple is of column and cause
STEEL_KG_M_PER_CM2 = 0.785
MAX_BREAKING_FACTOR = 0.55  # a solid bar's is 0.785, and a compacted rope's near 0.5
_SPANDREL = 1 - pi / 4  # of a corner's square, which lies 0.2234 r from its edges
# The sizes that a designation settles. A tube's or a hollow section's states them in this order.
_OUTLINES: dict[type, tuple[str, ...]] = {
    r.Bearing: ("bore_mm", "outer_d_mm"),
    r.PillowUnit: ("bore_mm",),
    r.ISection: ("h_mm", "b_mm", "tw_mm", "tf_mm"),
    r.Channel: ("h_mm", "b_mm", "tw_mm", "tf_mm"),
    r.HollowSection: ("h_mm", "b_mm", "t_mm"),
    r.Tube: ("outer_d_mm", "t_mm"),
}
NOMINAL = 1.025  # a name may give a depth of 102 as 100


def misnamed(row: Any, like: Any) -> Faults:
    """A part is ordered by its name, so it must not be checked as a larger one.

    `like` is our row of that name, if we have one.
    """
    if not (columns := _OUTLINES.get(type(row))):
        return
    sizes = [getattr(like, column) for column in columns] if like else sizes_in(row.designation)
    if len(sizes) != len(columns) or (not like and getattr(row, columns[0]) > 5 * sizes[0]):
        return  # it states none, or states them in inches
    for column, size in zip(columns, sizes, strict=True):
        cause = f"is more than the {size:g} of {row.designation}, as ordered"
        yield Estimate(column, size, 0, 1 if like else NOMINAL, cause)


def _near(row: object, column: str, expected: float, of: str, *shares: float) -> Faults:
    least, most = shares or (0.9, 1.03)
    if not least * expected <= (figure := getattr(row, column)) <= most * expected:
        yield column, f"{figure:g} does not fit {of}, which would give about {expected:.4g}"


def _derived(
    column: str, expected: float, of: str, least: float = 0.9, most: float = 1.03
) -> Estimate:
    """A figure that follows from a section's outline, and that tables round."""
    cause = f"does not fit {of}, which would give about {expected:.4g}"
    return Estimate(column, expected, least, most, cause)


def _under(row: object, column: str, limit: float, what: str) -> Faults:
    if (figure := getattr(row, column)) >= limit:
        yield column, f"{figure:g} must be less than {what} ({limit:.4g})"


def rope(row: r.OwnRope) -> Faults:
    d2 = row.d_mm**2
    usual_kn, shares = 0.356 * d2 * row.grade_mpa / 1000, (0.6, MAX_BREAKING_FACTOR / 0.356)
    yield from _near(row, "breaking_force_kn", usual_kn, "its diameter and grade", *shares)
    yield from _near(row, "mass_kg_m", 0.004 * d2, "its diameter", 0.7, 1.5)
    for like in standard_catalog().rope_constructions:
        for column in ("core", "rotation_resistant"):
            usual = getattr(like, column)
            if like.construction == row.construction and getattr(row, column) != usual:
                yield column, f'is "{usual}" for {row.construction}'
    wires_kn = row.mass_kg_m / 7.85e-3 * row.grade_mpa / 1000
    yield from _under(row, "breaking_force_kn", wires_kn, "what steel of its mass bears")


def bearing(row: r.Bearing) -> Faults:
    yield from _under(row, "bore_mm", row.outer_d_mm - 4, "the outside, less its rings")
    yield from _under(row, "width_mm", row.outer_d_mm, "the outside")
    ours = standard_catalog().bearings
    if (usual := next((b.type for b in ours if b.series == row.series), row.type)) != row.type:
        yield "type", f"{row.type} is not that of series {row.series}, which is {usual}"
    sizes = ("bore_mm", "outer_d_mm", "width_mm")
    like = min(
        (b for b in ours if b.type == row.type),
        key=lambda b: sum(abs(log(getattr(b, size) / getattr(row, size))) for size in sizes),
    )
    scale = row.outer_d_mm * row.width_mm / (like.outer_d_mm * like.width_mm)
    yield from _near(row, "c_kn", like.c_kn * scale, "its type and size", 0.25, 2)
    yield from _near(row, "c0_kn", like.c0_kn * scale, "its type and size", 0.25, 2)
    if row.mass_kg:
        ring_kg = pi / 4 * (row.outer_d_mm**2 - row.bore_mm**2) * row.width_mm * 7.85e-6
        yield from _near(row, "mass_kg", 0.7 * ring_kg, "its size", 0.3, 1.6)


def pillow_block(row: r.PillowUnit) -> Faults:
    catalog = standard_catalog()
    yield from _under(row, "bore_mm", 2 * (row.height_mm - row.centre_height_mm), "the housing")
    yield from _under(row, "foot_height_mm", row.centre_height_mm, "the centre height")
    yield from _under(row, "bolt_spacing_mm", row.length_mm - row.slot_length_mm, "the foot")
    yield from _under(row, "slot_width_mm", row.base_width_mm, "the foot's width")
    yield from _under(row, "ring_face_to_centre_mm", row.inner_ring_width_mm, "the ring's width")
    bolt = next((f for f in catalog.fasteners if f.designation == row.bolt), None)
    if not bolt or bolt.d_mm > row.slot_width_mm:
        yield "bolt", f"{row.bolt} is not a thread, such as M12, that passes the slot"
    like = min(catalog.pillow_units, key=lambda unit: abs(unit.bore_mm - row.bore_mm))
    for column in ("c_kn", "c0_kn", "centre_height_mm", "length_mm", "height_mm"):
        usual = getattr(like, column) * row.bore_mm / like.bore_mm
        yield from _near(row, column, usual, "its bore", 0.25, 2.5)


def _section(row: r.ISection | r.HollowSection | r.Channel, area: float, i_y: float) -> Faults:
    """The outline's area and second moment are in millimetres."""
    yield _derived("area_cm2", area / 100, "its outline", 0.9, 1.04)
    yield _derived("mass_kg_m", STEEL_KG_M_PER_CM2 * row.area_cm2, "its area", 0.95, 1.08)
    yield _derived("iy_cm4", i_y / 1e4, "its outline", 0.9, 1.04)
    yield _derived("wel_y_cm3", 20 * row.iy_cm4 / row.h_mm, "its depth and iy_cm4")


def _flanged(row: r.ISection | r.Channel, fillets: float) -> Faults:
    h, b, web = row.h_mm, row.b_mm, row.h_mm - 2 * row.tf_mm
    yield from _under(row, "tf_mm", h / 4, "a quarter of the depth")
    yield from _under(row, "tw_mm", b / 3, "a third of the width")
    i_y = (b * h**3 - (b - row.tw_mm) * web**3) / 12 + fillets * (0.47 * web) ** 2
    yield from _section(row, 2 * b * row.tf_mm + web * row.tw_mm + fillets, i_y)


def i_section(row: r.ISection) -> Faults:
    h, b, t, w = row.h_mm, row.b_mm, row.tf_mm, row.tw_mm
    yield from _flanged(row, 4 * _SPANDREL * row.r_mm**2)
    yield from _under(row, "r_mm", min(b - w, h - 2 * t) / 2, "the room beside the web")
    yield _derived("iz_cm4", (2 * t * b**3 + h * w**3) / 12e4, "its outline")
    yield _derived("wel_z_cm3", 20 * row.iz_cm4 / b, "its width and iz_cm4")
    # El Darwish and Johnston, with the circle that fits where web and flange meet.
    joint = ((row.r_mm + w / 2) ** 2 + (row.r_mm + t) ** 2 - row.r_mm**2) / (2 * row.r_mm + t)
    i_t = (2 * (b - 0.63 * t) * t**3 + (h - 2 * t) * w**3) / 3
    i_t += 2 * w / t * (0.145 + 0.1 * row.r_mm / t) * joint**4
    yield _derived("it_cm4", i_t / 1e4, "its outline", 0.5, 1.15)
    yield _derived("iw_cm6", t * b**3 * (h - t) ** 2 / 24e6, "its outline", 0.8, 1.06)


def channel(row: r.Channel) -> Faults:
    b, t, w, web = row.b_mm, row.tf_mm, row.tw_mm, row.h_mm - 2 * row.tf_mm
    yield from _flanged(row, 0)
    area = 2 * b * t + web * w
    centroid = (t * b**2 + web * w**2 / 2) / area
    i_z = (2 * t * b**3 + web * w**3) / 3 - area * centroid**2
    # Sloping flanges take up to a fifth off what parallel ones give.
    slope = 1 - 0.015 * row.flange_slope_pct
    yield _derived("centroid_from_back_mm", centroid, "its outline", 0.8, 1.05)
    yield _derived("iz_cm4", slope * i_z / 1e4, "its outline", 0.8, 1.08)
    if (toe := b - row.centroid_from_back_mm) > 0:
        yield _derived("wel_z_cm3", 10 * row.iz_cm4 / toe, "its width and iz_cm4")


def hollow_section(row: r.HollowSection) -> Faults:
    h, b, t = row.h_mm, row.b_mm, row.t_mm
    if b > h or 2 * max(t + row.r_inner_mm, row.r_outer_mm) >= b:
        yield "b_mm", f"{b:g} must be the shorter side, and leave room for walls and corners"
        return

    def solid(h: float, b: float, radius: float) -> tuple[float, float]:
        corners = 4 * _SPANDREL * radius**2
        return h * b - corners, b * h**3 / 12 - corners * (h / 2 - 0.2234 * radius) ** 2

    def hollow(h: float, b: float) -> tuple[float, float]:
        outer, inner = solid(h, b, row.r_outer_mm), solid(h - 2 * t, b - 2 * t, row.r_inner_mm)
        return outer[0] - inner[0], outer[1] - inner[1]

    yield from _section(row, *hollow(h, b))
    yield _derived("iz_cm4", hollow(b, h)[1] / 1e4, "its outline")
    yield _derived("wel_z_cm3", 20 * row.iz_cm4 / b, "its width and iz_cm4")
    # Bredt's thin wall about its rounded middle line, and what the wall adds as an open strip
    radius = (row.r_outer_mm + row.r_inner_mm) / 2
    round_about = 2 * (h + b - 2 * t) - (8 - 2 * pi) * radius
    enclosed = (h - t) * (b - t) - 4 * _SPANDREL * radius**2
    flow = 2 * enclosed * t / round_about
    i_t = t**3 * round_about / 3 + 2 * flow * enclosed
    yield _derived("it_cm4", i_t / 1e4, "its outline", 0.75, 1.05)
    yield _derived("wt_cm3", i_t / (t + flow / t) / 1e3, "its outline", 0.75, 1.05)


def tube(row: r.Tube) -> Faults:
    D, d = row.outer_d_mm, row.outer_d_mm - 2 * row.t_mm
    yield from _under(row, "t_mm", D / 2, "half the outside")
    yield _derived("area_cm2", pi * (D**2 - d**2) / 400, "its outline")
    yield _derived("mass_kg_m", STEEL_KG_M_PER_CM2 * row.area_cm2, "its area", 0.95, 1.08)
    yield _derived("i_cm4", pi * (D**4 - d**4) / 64e4, "its outline")
    yield _derived("wel_cm3", 20 * row.i_cm4 / D, "its outside and i_cm4")


def steel(row: r.Steel) -> Faults:
    yield from _under(row, "yield_mpa", row.tensile_mpa, "the tensile strength")
    yield from _near(row, "fatigue_bending_mpa", row.tensile_mpa / 2, "its strength", 0.4, 1.2)
    if ours := [s for s in standard_catalog().steels if s.material == row.material]:
        for column in ("yield_mpa", "tensile_mpa"):
            most = 1.35 * max(getattr(s, column) for s in ours)
            yield from _under(row, column, most, f"what {row.material} can have")


def gear_motor(row: r.OwnGearMotor) -> Faults:
    output_rpm = row.motor_speed_rpm / row.ratio
    if row.output_speed_rpm:
        yield from _near(row, "output_speed_rpm", output_rpm, "its speed and ratio", 0.94, 1.06)
    motor_nm = 9549 * row.power_kw / row.motor_speed_rpm
    yield from _near(row, "torque_nm", motor_nm * row.ratio, "its power, speed and ratio", 0.3, 8)
    yield from _under(row, "brake_nm", 6 * motor_nm + 5, "six times the motor's torque")
    yield from _under(row, "torque_nm", 0.03 * row.bore_mm**3, "what a shaft of its bore bears")
    yield from _under(
        row, "radial_load_kn", 0.02 * row.bore_mm**2, "what a shaft of its bore bears"
    )
    volume_mm3 = 2 * row.centre_height_mm * row.length_mm * row.width_mm
    volume_mm3 += row.motor_diameter_mm**2 * row.motor_length_mm
    yield from _near(row, "mass_kg", 3e-6 * volume_mm3, "its size", 0.2, 2.6)
    if row.inertia_kg_m2:
        yield from _near(row, "inertia_kg_m2", 0.002 * row.power_kw**1.3, "its power", 0.15, 30)

    screw, head = standard_catalog().screw_through(row.hole_mm), row.housing_length_mm
    room = min(head, 2 * (row.centre_height_mm - row.foot_mm))
    yield from _under(row, "bore_mm", room / 1.3, "what the housing and centre height hold")
    yield from _under(row, "holes_across_mm", row.length_mm - row.hole_mm, "the foot's length")
    yield from _under(row, "holes_along_mm", row.width_mm - row.hole_mm, "the foot's width")
    between = row.holes_across_mm - screw.washer_outer_d_mm
    yield from _under(row, "housing_length_mm", between, "the room between the screws' washers")
    widest = min(row.width_mm, row.length_mm)
    yield from _under(row, "motor_diameter_mm", widest + 0.01, "the foot's width and length")
    if row.hub_length_mm:
        yield from _under(row, "hub_length_mm", row.width_mm + 0.01, "the width")
    if row.motor_position == "lying":
        above = row.centre_height_mm - row.foot_mm - screw.washer_t_mm - screw.head_height_mm
        clear = hypot(max(row.holes_along_mm - screw.washer_outer_d_mm, 0) / 2, above)
        clear = min(clear, row.centre_height_mm - row.foot_mm)
        yield from _under(row, "motor_diameter_mm", 2 * clear, "what clears the foot's screws")
    yield from _terminal_box(row)
    yield from _step_axes(row)


def _terminal_box(row: r.OwnGearMotor) -> Faults:
    cells = {name: cell for name, cell in vars(row).items() if name.startswith("terminal_box")}
    if empty := [name for name, cell in cells.items() if cell is None]:
        if len(empty) < len(cells):
            yield from ((name, "is needed, since the row has a terminal box") for name in empty)
        return
    side, reach, _, start, _ = cells.values()
    if side not in (sides := BOX_SIDES[row.motor_position]):
        cause = f"is not one of {', '.join(sides)}, as the motor is {row.motor_position}"
        yield "terminal_box", f"{side} {cause}"
    if reach <= (radius := row.motor_diameter_mm / 2):
        cause = f"must be more than the motor's radius ({radius:g}), since it counts from its axis"
        yield "terminal_box_reach_mm", f"{reach:g} {cause}"
    for column in ("terminal_box_reach_mm", "terminal_box_width_mm"):
        yield from _under(row, column, 6 * radius, "three times the motor's diameter")
    rest = row.motor_length_mm - start + 0.01
    yield from _under(row, "terminal_box_length_mm", rest, "the motor's length beyond its start")
    if row.motor_position == "lying" and side != "top":
        above = row.centre_height_mm - row.foot_mm
        size, most = ("reach", above) if side == "bottom" else ("width", 2 * above)
        yield from _under(row, f"terminal_box_{size}_mm", most, "what clears the foot")


def _step_axes(row: r.OwnGearMotor) -> Faults:
    cells = {"step_up": row.step_up or USUAL_UP, "step_shaft": row.step_shaft or USUAL_SHAFT}
    up, shaft = axes = [axis_named(cell) for cell in cells.values()]
    for (column, cell), axis in zip(cells.items(), axes, strict=True):
        if not axis:
            yield column, f'"{cell}" is not one of x, y, z, x-, y-, z-'
    if up and shaft and up[0] == shaft[0]:
        yield "step_shaft", f"must name the hollow shaft's axis, which can't be {up[0]}: that is up"
