"""Parts from plain sizes in millimetres, with no calculation: nothing here is verified.

Each function gives a recipe on the Z axis, with `mass_kg` and a CadQuery `solid()`. Sizes that no
part can have raise Misfit.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from difflib import get_close_matches
from typing import Literal

from hoistwright.calc import Misfit
from hoistwright.calc.calc import NamedRow
from hoistwright.catalog import standard_catalog
from hoistwright.catalog.rows import Channel, Section
from hoistwright.checks.sheave import hub_diameter_mm
from hoistwright.generators.bearing_seat import bearing_seat
from hoistwright.generators.drum import GroovedTube
from hoistwright.generators.kit import Kit
from hoistwright.generators.member import Member
from hoistwright.generators.outline import rectangle
from hoistwright.generators.plate import Hole, Plate
from hoistwright.generators.sheave import Sheave
from hoistwright.generators.sheave_unit import SheaveUnit
from hoistwright.generators.turned import Keyway, Step, Turned

__all__ = ["beam", "drum", "plate", "shaft", "sheave"]


def drum(
    *,
    rope_mm: float,
    diameter_mm: float,
    wall_mm: float,
    turns: int,
    hand: Literal["left", "right"] = "right",
    plain_end_mm: float = 30,
) -> GroovedTube:
    """A barrel. Its diameter is on the rope's centre line, and its wall beneath the groove."""
    grooves = [row for row in standard_catalog().drum_grooves if row.rope_d_mm >= rope_mm > 0]
    if not grooves or hand not in ("left", "right"):
        raise Misfit(f"There is no {hand}-hand groove for a rope of {rope_mm:g} mm")
    groove, root_mm = grooves[0], diameter_mm - rope_mm
    outside_mm = root_mm + 2 * groove.depth_mm
    return GroovedTube(
        outside_mm=outside_mm,
        bore_mm=root_mm - 2 * wall_mm,
        length_mm=turns * groove.pitch_mm + 2 * plain_end_mm,
        groove=groove,
        groove_start_mm=plain_end_mm,
        turns=turns,
        hand=hand,
        stock_outside_mm=outside_mm,
        stock_wall_mm=wall_mm + groove.depth_mm,
        material=_kit().hollow,
    )


def sheave(
    *, rope_mm: float, diameter_mm: float, bearing: str, web_mm: float = 8, hub_width_mm: float = 0
) -> Sheave:
    """With the seat for a bearing such as "3208". Its diameter is on the rope's centre line."""
    catalog = standard_catalog()
    if not 0 < rope_mm <= catalog.sheave_grooves[-1].rope_d_mm:
        raise Misfit(f"There is no groove for a rope of {rope_mm:g} mm")
    size = _named(catalog.bearings, bearing)
    return SheaveUnit(
        diameter_mm=diameter_mm,
        rope_mm=rope_mm,
        groove=catalog.sheave_groove(rope_mm),
        seat=replace(bearing_seat(catalog, size), least_length_mm=hub_width_mm),
        hub_mm=hub_diameter_mm(size),
        web_mm=web_mm,
    ).body(_kit().structural)


def shaft(
    steps: Iterable[tuple[float, float]], *, keyways: Iterable[tuple[float, float]] = ()
) -> Turned:
    """A step is a diameter and a length. A keyway is its middle and length, for a DIN 6885 key."""
    outside = tuple(Step(*step) for step in steps)
    plain = Turned(outside=outside, chamfer_mm=1, material=_kit().machined(40))

    def diameter_at(z_mm: float) -> float:
        for step in outside:
            if (z_mm := z_mm - step.length_mm) < 0:
                return step.diameter_mm
        raise Misfit("A keyway lies beyond the shaft's end")

    key = standard_catalog().key
    return replace(
        plain, keyways=tuple(Keyway(z, length, key(diameter_at(z))) for z, length in keyways)
    )


def beam(section: str, length_mm: float) -> Member:
    """A rolled or hollow section, such as "IPE200", "UPN120" or "SHS80x80x5"."""
    catalog = standard_catalog()
    rows: list[Section | Channel] = [
        *catalog.i_sections,
        *catalog.channels,
        *catalog.hollow_sections,
        *catalog.tubes,
    ]
    row = _named(rows, section)
    return Member(section=row, length_mm=length_mm, material=_kit().steel_for(row))


def plate(
    length_mm: float,
    width_mm: float,
    thickness_mm: float,
    *,
    holes: Iterable[tuple[float, float, float]] = (),
) -> Plate:
    """Centred on the Z axis. A hole is its x, its y and its diameter."""
    return Plate(
        outline=rectangle(length_mm, width_mm),
        thickness_mm=thickness_mm,
        material=_kit().structural,
        holes=tuple(Hole(*hole) for hole in holes),
    )


def _kit() -> Kit:
    return Kit("", standard_catalog())


def _named(rows: Sequence[NamedRow], name: str) -> NamedRow:
    by_name = {row.designation.casefold(): row for row in reversed(rows)}
    if row := by_name.get(plain := str(name).casefold().replace(" ", "")):
        return row
    close = ", ".join(by_name[each].designation for each in get_close_matches(plain, by_name))
    raise Misfit(f'"{name}" is in no table' + (f"; try {close}" if close else ""))
