"""Solves a hoist round a gear motor that exists: a row of the firm's table, or a pinned bore.

A row fixes the drive's ratings and the sizes that mate with it, just as pins would. So the whole
machine is solved with each likely row, and meets the checks that a generic gear motor meets.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from hashlib import sha256

from hoistwright.calc import Calc, PinError, Selection, Value, given
from hoistwright.catalog import Catalog
from hoistwright.catalog.own import OwnTable
from hoistwright.catalog.rows import OwnGearMotor
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM
from hoistwright.checks.drive import SPEED_TOLERANCE
from hoistwright.checks.statics import check_room, mm
from hoistwright.generators.bought.supplied_file import has_curves
from hoistwright.generators.clearance.search import overlaps
from hoistwright.inputs.errors import DesignError, RefusedError
from hoistwright.inputs.own_tables import shown_path
from hoistwright.inputs.schema import Design
from hoistwright.machines.extra_pins import clash, solved_with
from hoistwright.machines.machine import Machine
from hoistwright.machines.shared.drum_shafts import GEAR_SEAT_STEP_MM
from hoistwright.machines.solve import DEAD_ENDS
from hoistwright.model.model import Solution

DESIGNATION, BORE, SHAFT = "gear_motor.designation", "gearbox.bore", "drive_shaft.diameter"
ROLE = "gear-motor"
MAX_TRIALS = 12
LIKELY = 1.2  # a row's own sizes change the drum, so it may do better than the estimate
NOT_CHECKED = (
    "The supplier's gear motor in this mechanism group: its heating, the life of its gears, its "
    "feet, and its radial load at the drum's lever. Its supplier must confirm them."
)


def solve_hoist(
    machine: Machine, design: Design, catalog: Catalog, table: OwnTable | None
) -> Solution:
    """With the least row that holds. Failing that, with a generic unit if the table allows one."""
    if DESIGNATION in design.fixed and not (table and table.rows):
        raise PinError(DESIGNATION, "needs a table with that row, as gear_motors under [catalog]")
    generic = _generic(machine, design, catalog)
    if not table:
        return generic
    can_name_one = any(key.name == DESIGNATION for key in machine.schema.fixed)
    if not (can_name_one and "gearbox.load_torque" in generic.sizing.values):
        return _noted(generic, "not used: this design has no hoist's gear motor")

    rows = Calc(design.fixed).narrowed(DESIGNATION, catalog.gear_motors)
    misfits = {row: _misfit(row, design, catalog, generic) for row in rows}
    rows = [row for row in rows if not misfits[row]]
    must = table.alone or DESIGNATION in design.fixed
    unrelated = {check.id for check in generic.sizing.failures if ROLE not in check.items}
    tried, passed_over = [], list[str]()
    for row in _likely(rows, generic, at_least=int(must)):
        loaded = _with_step(row, table)
        try:
            solution = _with_row(machine, design, catalog, loaded)
        except DEAD_ENDS as error:
            misfits[row] = f"gives parts that don't fit ({getattr(error, 'cause', error)})"
            continue
        if not solution.model.misfit and {c.id for c in solution.sizing.failures} <= unrelated:
            if not (struck := _struck(solution)):
                return _noted(solution, *passed_over)
            passed_over.append(f"{row.designation} was passed over, since it overlaps {struck}")
        tried.append(solution)
    if tried and must:
        return min(tried, key=lambda s: max(check.utilisation for check in s.sizing.checks))
    reasons = [f"{row.designation} {cause}" for row, cause in misfits.items() if cause][:3]
    if must:
        why = "; ".join(reasons) or "none is in stock"
        raise DesignError(table.problem(f"has no row for this hoist: {why}"))
    note = "no row was found to hold, so the gear motor is a generic one"
    return _noted(generic, *passed_over, note)


def _struck(solution: Solution) -> str:
    """The part that a row's terminal box leaves no room for. The layout minds its other sizes."""
    unit = next(item for item in solution.model.root.items() if item.role == ROLE)
    if not getattr(unit.recipe, "overhang", None):
        return ""
    pairs = ((it.first.item, it.second.item) for it in overlaps(solution.model))
    return next((b.label for pair in pairs for a, b in (pair, pair[::-1]) if a.role == ROLE), "")


def _generic(machine: Machine, design: Design, catalog: Catalog) -> Solution:
    if not isinstance(bore := design.fixed.get(BORE), Value):
        return machine.solve(design, catalog)
    pins = {SHAFT: mm(SHAFT, bore.shown - GEAR_SEAT_STEP_MM)}
    if clash(pins, design.fixed):
        raise PinError(BORE, f"must be {GEAR_SEAT_STEP_MM:g} mm more than {SHAFT}; pin only one")
    return solved_with(
        lambda its: machine.solve(its, catalog), design, pins, f"Change or remove fixed.{BORE}."
    )


def _pins(row: OwnGearMotor, catalog: Catalog) -> dict[str, Value | str]:
    doubt = row.doubt(f"ratings of gear motor {row.designation}")
    figures = (
        ("motor.power", row.power_kw, "kW"),
        ("motor.speed", row.motor_speed_rpm, "rpm"),
        ("gearbox.ratio", row.ratio, ""),
        ("gearbox.torque", row.torque_nm, "N*m"),
        ("brake.torque", row.brake_nm, "N*m"),
        (SHAFT, row.bore_mm - GEAR_SEAT_STEP_MM, "mm"),
        (BORE, row.bore_mm, "mm"),
    )
    pins: dict[str, Value | str] = {f[0]: given(*f, unconfirmed=doubt) for f in figures}
    return pins | {"gear_screw.thread": catalog.screw_through(row.hole_mm).designation}


def _misfit(row: OwnGearMotor, design: Design, catalog: Catalog, generic: Solution) -> str:
    if key := clash(_pins(row, catalog), design.fixed):
        return f"does not agree with fixed.{key}"
    if row.bore_mm - GEAR_SEAT_STEP_MM < SHAFT_DIAMETERS_MM[0]:
        return "has too small a bore for any drive shaft"
    unit = next((i.recipe for i in generic.model.root.items() if i.role == ROLE), None)
    if unit and getattr(unit, "lying", False) != (row.motor_position == "lying"):
        return f"has its motor {row.motor_position}, which this machine has no room for"
    return ""


def _likely(rows: Sequence[OwnGearMotor], generic: Solution, at_least: int) -> list[OwnGearMotor]:
    """Judged by what the generic unit had to do. It orders the trials, and verifies nothing."""
    values = generic.sizing.values
    reached, asked = values["hoist.speed"], generic.design.quantity("lift_speed")

    peak = next(check for check in generic.sizing.checks if check.id == "gearbox.peak")
    rated_for_peak = peak.utilisation * values["gearbox.torque"]

    def peak_nm(row: OwnGearMotor) -> float:
        """The rating that the peak needs. A weaker brake than the generic one's may lower it."""
        share = row.brake_nm * row.ratio / (values["brake.torque"] * values["gearbox.ratio"])
        return rated_for_peak * min(share, 1)

    def estimate(row: OwnGearMotor) -> float:
        faster = row.motor_speed_rpm / row.ratio / values["gearbox.output_speed"].shown
        drawn = values["motor.power_drawn"] * faster / 1000
        return max(
            1 + abs(faster * reached / asked - 1) - SPEED_TOLERANCE,
            drawn / row.power_kw,
            values["gearbox.torque_min"] / row.torque_nm,
            peak_nm(row) / row.torque_nm,
            values["brake.torque_min"] * values["gearbox.ratio"] / row.ratio / row.brake_nm,
            (values[SHAFT].shown + GEAR_SEAT_STEP_MM) / row.bore_mm,
        )

    ranked = sorted(rows, key=lambda row: max(round(estimate(row), 6), 1))
    return [r for n, r in enumerate(ranked[:MAX_TRIALS]) if n < at_least or estimate(r) <= LIKELY]


def _with_step(row: OwnGearMotor, table: OwnTable) -> OwnGearMotor:
    if not row.step:
        return row
    try:
        if b"ISO-10303-21" not in (data := table.content(row.step))[:999]:
            raise RefusedError("is not a STEP file")
    except RefusedError as refusal:
        cause = f"names {row.step} for {row.designation}, which {refusal}"
        raise DesignError(table.problem(cause)) from refusal
    return replace(row, step=shown_path(row.step), step_text=data.decode("latin-1"))


def _with_row(machine: Machine, design: Design, catalog: Catalog, row: OwnGearMotor) -> Solution:
    remedy = f"{row.designation} does not suit: list or pin another gear motor, or ease the duty."
    catalog = replace(catalog, hoist_gear_motor=row)
    solution = solved_with(
        lambda its: machine.solve(its, catalog), design, _pins(row, catalog), remedy
    )
    sizing, calc = solution.sizing, Calc(design.fixed)
    key_mm, hub_mm = (
        sizing.values["drive_shaft.key_length"].shown,
        row.hub_length_mm or row.width_mm,
    )
    mating = calc.about(ROLE, remedy=remedy)
    check_room(mating, "gearbox.key_room", needed_mm=key_mm, available_mm=hub_mm)
    fits = key_mm <= hub_mm and not any(ROLE in check.items for check in sizing.failures)
    sizes, pinned = {DESIGNATION: row.designation}, DESIGNATION in design.fixed
    chosen = Selection("gear_motor", row.designation, sizes, pinned, fits, 0, None)
    sizing = replace(
        sizing,
        entries=(*sizing.entries, chosen, *calc.entries),
        not_checked=(*sizing.not_checked, NOT_CHECKED),
    )
    note = f"{row.designation} is the gear motor"
    if row.step:
        digest = sha256(row.step_text.encode("latin-1")).hexdigest()[:12]
        note += f", shaped by {row.step} (SHA-256 {digest})"
        if has_curves(row.step_text):
            note += " without its loose curves and points"
    return _noted(replace(solution, sizing=sizing), note)


def _noted(solution: Solution, *notes: str) -> Solution:
    tables = tuple(
        replace(use, notes=(*use.notes, *notes)) if use.table == "gear_motors" else use
        for use in solution.design.own_tables
    )
    return replace(solution, design=replace(solution.design, own_tables=tables))
