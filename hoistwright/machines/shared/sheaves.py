"""Sizes a sheave, and gives the unit that is built."""

from __future__ import annotations

from dataclasses import replace

from hoistwright.calc import Calc, Value
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Bearing
from hoistwright.checks.rope import WireRope
from hoistwright.checks.sheave import hub_diameter_mm, size_sheave
from hoistwright.generators.bearing_seat import bearing_seat
from hoistwright.generators.sheave_unit import SheaveUnit


def size_sheave_unit(
    calc: Calc,
    catalog: Catalog,
    id: str,
    *,
    rope: WireRope,
    least: Value,
    bearing: Bearing,
    load: Value,
    clears: Value | None = None,
    least_hub_mm: float = 0,
    lasting: Value | None = None,
) -> SheaveUnit:
    seat = replace(bearing_seat(catalog, bearing), least_length_mm=least_hub_mm)
    size = size_sheave(
        calc,
        catalog,
        id,
        rope=rope,
        least=least,
        bearing=bearing,
        hub_length_mm=seat.length_mm,
        load=load,
        clears=clears,
        lasting=lasting,
    )
    return SheaveUnit(
        diameter_mm=size.diameter_mm,
        rope_mm=size.rope_mm,
        groove=size.groove,
        seat=seat,
        hub_mm=hub_diameter_mm(bearing),
        web_mm=size.web_mm,
    )
