"""The tables that a firm may bring: their columns, and how their rows join ours."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

from hoistwright.catalog import plausible
from hoistwright.catalog import rows as r
from hoistwright.catalog.catalog import Catalog
from hoistwright.catalog.columns import STOCK, YES_OR_NO, Column
from hoistwright.catalog.directions import SIDES
from hoistwright.catalog.names import plain, spelling, spellings

_BEARING_TYPES = (
    *("deep_groove_ball", "double_row_angular_ball", "spherical_roller", "thrust_ball"),
    "spherical_roller_thrust",
)
_BASIS = Column("basis", choices=("sourced", "computed", "recalled"), optional=True)
_BY_UNIT = {"mm": (1, 2500), "kn": (0.1, 50_000), "pct": (0, 20)}


@dataclass(frozen=True, kw_only=True)
class Kind:
    """`field` is the catalogue's. Rows alike in `key` are one part; `order` is that of trial.

    `needs` says which rows the machines choose from.
    """

    row: type[r.Row]
    field: str
    columns: tuple[Column, ...]
    faults: Callable[[Any], plausible.Faults]
    order: Callable[[Any], Any]
    needs: str
    key: tuple[str, ...] = ("designation",)

    def identity(self, cells: Mapping[str, Any]) -> tuple[object, ...]:
        return tuple(plain(c) if isinstance(c := cells[name], str) else c for name in self.key)

    def part(self, cells: Mapping[str, Any]) -> tuple[object, ...]:
        """Its identity, however its name is spelt."""
        return spelling(cells[self.key[0]]), *self.identity(cells)[1:]

    def stands_for(self, cells: Mapping[str, Any]) -> set[tuple[object, ...]]:
        """The parts of ours for which a firm's row could be delivered."""
        return {(name, *self.identity(cells)[1:]) for name in spellings(cells[self.key[0]])}

    def ours(self, catalog: Catalog) -> Sequence[Any]:
        return _single_ropes(catalog) if self.row is r.OwnRope else getattr(catalog, self.field)


def _columns(
    row: type[r.Row], *special: Column, **limits: tuple[float, float]
) -> tuple[Column, ...]:
    """One for each field of the row. Wide limits will do where `plausible` ties figures down."""
    stated, columns = {column.name: column for column in special}, []
    for field in (f for f in fields(row) if f.name != "basis" and not f.metadata.get("derived")):
        name, annotation = field.name, str(field.type)
        span = limits.get(name) or _BY_UNIT.get(name.rpartition("_")[2], (0.001, 1e9))
        usual = Column(name, span if "float" in annotation else None, optional="None" in annotation)
        columns.append(stated.get(name, usual))
    return (*columns, _BASIS, STOCK)


def _single_ropes(catalog: Catalog) -> list[r.OwnRope]:
    """Our constructions as a firm lists ropes: one row for each diameter and grade."""
    fills = {row.construction: row.fill_factor for row in catalog.rope_fills}
    return [
        r.OwnRope(
            construction=row.construction,
            d_mm=d_mm,
            grade_mpa=grade,
            breaking_force_kn=round(row.k_factor * d_mm**2 * grade / 1000, 6),
            mass_kg_m=round(row.w_factor * d_mm**2 / 100, 6),
            core=row.core,
            rotation_resistant=row.rotation_resistant,
            fill_factor=fills[row.construction],
            basis=row.basis,
        )
        for row in catalog.rope_constructions
        for d_mm in (size.d_mm for size in catalog.rope_diameters)
        for grade in map(float, row.grades_mpa.split())
        if row.d_min_mm <= d_mm <= row.d_max_mm
    ]


KINDS = {
    "ropes": Kind(
        row=r.OwnRope,
        field="own_ropes",
        columns=_columns(
            r.OwnRope,
            Column("core", choices=("steel", "fibre")),
            Column("rotation_resistant", choices=YES_OR_NO),
            d_mm=(3, 40),
            grade_mpa=(1570, 2160),
            fill_factor=(0.35, 0.85),
        ),
        key=("construction", "d_mm", "grade_mpa"),
        faults=plausible.rope,
        order=lambda row: row.d_mm,
        needs="a lift needs one of 8 mm or more that is not rotation resistant",
    ),
    "bearings": Kind(
        row=r.Bearing,
        field="bearings",
        columns=_columns(r.Bearing, Column("type", choices=_BEARING_TYPES)),
        faults=plausible.bearing,
        order=lambda row: (row.series, row.bore_mm, row.outer_d_mm, row.c_kn),
        needs="sheaves and wheels take series 32, a crane also 222 and 62, a jack type thrust_ball",
    ),
    "pillow_blocks": Kind(
        row=r.PillowUnit,
        field="pillow_units",
        columns=_columns(r.PillowUnit, bore_mm=(10, 140)),
        faults=plausible.pillow_block,
        order=lambda row: (row.bore_mm, row.c_kn),
        needs="each shaft needs one with a bore near its own size",
    ),
    "gear_motors": Kind(
        row=r.OwnGearMotor,
        field="gear_motors",
        columns=_columns(
            r.OwnGearMotor,
            Column("motor_position", choices=("upright", "lying")),
            Column("terminal_box", choices=tuple(SIDES), optional=True),
            Column("step", optional=True, longest=250),
            *(Column(f"step_foot_{axis}_mm", (-1e7, 1e7), optional=True) for axis in "xyz"),
            step_scale=(0.001, 1000),
            terminal_box_start_mm=(0, 2500),
            power_kw=(0.06, 200),
            motor_speed_rpm=(500, 3600),
            ratio=(2, 4000),
            efficiency=(0.6, 0.99),
            bore_mm=(20, 170),
            hole_mm=(8.5, 39),
            inertia_kg_m2=(1e-5, 10),
        ),
        faults=plausible.gear_motor,
        order=lambda row: (row.power_kw, row.mass_kg, row.torque_nm),
        needs="a platform's motor is upright, and a crane's lying",
    ),
    "i_sections": Kind(
        row=r.ISection,
        field="i_sections",
        columns=_columns(r.ISection),
        faults=plausible.i_section,
        order=lambda row: row.mass_kg_m,
        needs="posts and jibs take these",
    ),
    "hollow_sections": Kind(
        row=r.HollowSection,
        field="hollow_sections",
        columns=_columns(
            r.HollowSection, Column("process", choices=("hot_finished", "cold_formed"))
        ),
        key=("designation", "process"),
        faults=plausible.hollow_section,
        order=lambda row: row.mass_kg_m,
        needs="frames take hot_finished ones with walls from 3.2 mm, most of them square",
    ),
    "tubes": Kind(
        row=r.Tube,
        field="tubes",
        columns=_columns(r.Tube),
        faults=plausible.tube,
        order=lambda row: (row.outer_d_mm, row.t_mm),
        needs="a crane's column needs a wide one, and a jack or a platform's props a narrow one",
    ),
    "channels": Kind(
        row=r.Channel,
        field="channels",
        columns=_columns(r.Channel),
        faults=plausible.channel,
        order=lambda row: row.mass_kg_m,
        needs="a lift's frames take these",
    ),
    "materials": Kind(
        row=r.Steel,
        field="steels",
        columns=_columns(
            r.Steel,
            Column("condition", choices=("as_rolled", "normalised", "quenched_tempered")),
            yield_mpa=(150, 1400),
            tensile_mpa=(250, 1600),
            e_mpa=(180_000, 220_000),
            density_kg_m3=(7600, 8100),
        ),
        key=("material", "condition", "size_to_mm"),
        faults=plausible.steel,
        # The first row that is thick enough counts, so tempered bar is used as far as it goes.
        order=lambda row: (row.material, row.condition != "quenched_tempered", row.size_to_mm),
        needs="the machines are of S355, C45, 42CrMo4 and E335",
    ),
}
