"""The catalogue: every table that selection draws on, as one value."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise
from math import inf
from typing import TypeVar

from hoistwright.calc import NoRow
from hoistwright.catalog import rows as r
from hoistwright.catalog.reading import read_cells, read_table, typed_rows

Row = TypeVar("Row")


def first_row(rows: Iterable[Row], wanted: str) -> Row:
    """`wanted` names the part, for the error if there is none."""
    for row in rows:
        return row
    raise NoRow(wanted)


@dataclass(frozen=True, kw_only=True, eq=False)
class Catalog:
    """`own_ropes` and `gear_motors` are a firm's. `hoist_gear_motor` is the row to build round."""

    groups: tuple[r.MechanismGroup, ...]
    use_classes: tuple[r.UseClass, ...]
    bend_factors: tuple[r.BendFactor, ...]
    rope_constructions: tuple[r.RopeConstruction, ...]
    rope_fills: tuple[r.RopeFill, ...]
    rope_diameters: tuple[r.RopeDiameter, ...]
    sheave_grooves: tuple[r.SheaveGroove, ...]
    drum_grooves: tuple[r.DrumGroove, ...]
    bearings: tuple[r.Bearing, ...]
    pillow_units: tuple[r.PillowUnit, ...]
    i_sections: tuple[r.ISection, ...]
    hollow_sections: tuple[r.HollowSection, ...]
    tubes: tuple[r.Tube, ...]
    tube_diameters: tuple[r.TubeDiameter, ...]
    tube_walls: tuple[r.Thickness, ...]
    plates: tuple[r.Thickness, ...]
    fasteners: tuple[r.Fastener, ...]
    bolt_classes: tuple[r.BoltClass, ...]
    keys: tuple[r.KeySize, ...]
    key_lengths: tuple[r.KeyLength, ...]
    circlips: tuple[r.CirclipSize, ...]
    axle_holders: tuple[r.AxleHolder, ...]
    steels: tuple[r.Steel, ...]
    motors: tuple[r.Motor, ...]
    motor_frames: tuple[r.MotorFrame, ...]
    gear_units: tuple[r.GearUnitClass, ...]
    chains: tuple[r.RollerChain, ...]
    hooks: tuple[r.HookSize, ...]
    hook_capacities: tuple[r.HookCapacity, ...]
    impact_qualities: tuple[r.ImpactQuality, ...]
    thickness_limits: tuple[r.ThicknessLimit, ...]
    trapezoidal_threads: tuple[r.TrapezoidalThread, ...]
    cast_metals: tuple[r.CastMetal, ...]
    channels: tuple[r.Channel, ...]
    guide_rails: tuple[r.GuideRail, ...]
    traction_grooves: tuple[r.TractionGroove, ...]
    car_areas: tuple[r.CarArea, ...]
    own_ropes: tuple[r.OwnRope, ...] = ()
    gear_motors: tuple[r.OwnGearMotor, ...] = ()
    hoist_gear_motor: r.OwnGearMotor | None = None

    def group(self, name: str) -> r.MechanismGroup:
        return next(row for row in self.groups if name in (row.din_group, row.iso_class))

    def group_for(self, load_class: str, hours: float) -> r.MechanismGroup:
        """For the running hours of a whole life."""
        rows = (row for row in self.use_classes if row.load_class == load_class)
        fitting = (row for row in rows if hours <= (row.total_use_max_h or inf) + 1e-6)
        return self.group(next(fitting).iso_class)

    def hours(self, group: r.MechanismGroup, load_class: str) -> float:
        """The running hours that put a mechanism of this load class into the group."""
        rows = [u for u in self.use_classes if u.load_class == load_class and u.total_use_max_h]
        hours = [u.total_use_max_h or 0 for u in rows if u.iso_class == group.iso_class]
        # The table caps at both ends: M1 takes all lighter use, and M8 all heavier.
        return min(hours) if group.iso_class == "M8" else max(hours)

    def bend_factor(self, bends: int) -> r.BendFactor:
        return [row for row in self.bend_factors if row.bends_from <= bends][-1]

    def sheave_groove(self, rope_mm: float) -> r.SheaveGroove:
        grooves = (row for row in self.sheave_grooves if row.rope_d_mm >= rope_mm)
        return first_row(grooves, "a sheave's groove")

    def fastener(self, designation: str) -> r.Fastener:
        return next(row for row in self.fasteners if row.designation == designation)

    def threads(self, least_mm: float, most_mm: float = 36) -> list[r.Fastener]:
        """First-choice sizes, thinnest first."""
        return [f for f in self.fasteners if f.choice == 1 and least_mm <= f.d_mm <= most_mm]

    def screw_through(self, hole_mm: float) -> r.Fastener:
        """The thickest screw for a foot's hole."""
        return first_row(reversed(self.threads(8, min(hole_mm - 0.5, 30))), "a foot's screw")

    def bolt_class(self, name: str) -> r.BoltClass:
        return next(row for row in self.bolt_classes if row.property_class == name)

    def key(self, shaft_mm: float) -> r.KeySize:
        return first_row((row for row in self.keys if shaft_mm <= row.shaft_to_mm), "a key")

    def circlip(self, seat: str, d_mm: float) -> r.CirclipSize | None:
        return self._circlips.get((seat, d_mm))

    def axle_holder(self, axle_mm: float) -> r.AxleHolder:
        holders = (row for row in self.axle_holders if axle_mm <= row.axle_to_mm)
        return first_row(holders, "an axle holder")

    def steel(self, grade: str, size_mm: float) -> r.Steel:
        """The row for this thickness or diameter. Beyond the table there is none."""
        for row in self._steels.get(grade, ()):
            if size_mm <= row.size_to_mm:
                return row
        raise NoRow(f"{grade} at {size_mm:g} mm" if size_mm else grade)

    def thickness_limit(self, quality: str, coldest_c: float) -> r.ThicknessLimit:
        """The row for the next colder temperature."""
        rows = (row for row in self.thickness_limits if row.quality == quality)
        return next(row for row in rows if row.temperature_c <= coldest_c)

    def hook_capacity_kg(
        self, hook: r.HookSize, strength_class: str, group: r.MechanismGroup
    ) -> float:
        """Groups lighter than 1Bm count as 1Bm. A hook that is too small for a group holds 0."""
        wanted = (hook.hook_no, strength_class)
        row = next(c for c in self.hook_capacities if (c.hook_no, c.strength_class) == wanted)
        return getattr(row, f"capacity_{group.din_group.lower()}_kg", row.capacity_1bm_kg) or 0.0

    def car_area_m2(self, load_kg: float) -> float:
        """In a straight line between the table's rows."""
        steps = list(pairwise(self.car_areas))
        low, high = next((step for step in steps if load_kg <= step[1].load_kg), steps[-1])
        share = (load_kg - low.load_kg) / (high.load_kg - low.load_kg)
        return low.area_m2 + share * (high.area_m2 - low.area_m2)

    def plate_thicknesses(self, least_mm: float = 0, most_mm: float = 100) -> list[float]:
        sizes = self._plate_sizes
        return sizes[bisect_left(sizes, least_mm) : bisect_right(sizes, most_mm)]

    def plate_at_least(self, least_mm: float) -> float:
        return min(self.plate_thicknesses(least_mm), default=self.plates[-1].t_mm)

    def tapped_plate(self, screw: r.Fastener) -> float:
        """Thick enough for a screw of the next usual length to go one diameter in."""
        return self.plate_at_least(screw.d_mm + 4)

    @cached_property
    def beams(self) -> tuple[r.ISection, ...]:
        """I sections, lightest first."""
        return tuple(sorted(self.i_sections, key=lambda s: s.mass_kg_m))

    @cached_property
    def box_sections(self) -> tuple[r.HollowSection, ...]:
        """Hot-finished hollow sections with a wall that a 3 mm fillet suits, lightest first."""
        usable = (s for s in self.hollow_sections if s.process == "hot_finished" and s.t_mm >= 3.2)
        return tuple(sorted(usable, key=lambda s: (s.mass_kg_m, -s.iy_cm4)))

    @cached_property
    def square_sections(self) -> tuple[r.HollowSection, ...]:
        if not (squares := tuple(s for s in self.box_sections if s.h_mm == s.b_mm)):
            raise NoRow("a square hollow section")
        return squares

    @cached_property
    def _plate_sizes(self) -> list[float]:
        return sorted(row.t_mm for row in self.plates)

    @cached_property
    def _circlips(self) -> dict[tuple[str, float], r.CirclipSize]:
        return {(row.seat, row.d_mm): row for row in self.circlips}

    @cached_property
    def _steels(self) -> dict[str, list[r.Steel]]:
        grades: dict[str, list[r.Steel]] = {}
        for row in self.steels:
            grades.setdefault(row.material, []).append(row)
        return grades


@cache
def standard_catalog() -> Catalog:
    """The tables that ship with the package."""
    heads = {cells["designation"]: cells for cells in read_cells("bolts_nuts_washers")}
    threads = (heads[cells["designation"]] | cells for cells in read_cells("threads_metric"))
    cast = (cells for cells in read_cells("materials") if "steel" not in cells["family"])
    return Catalog(
        groups=read_table(r.MechanismGroup, "mechanism_groups"),
        use_classes=read_table(r.UseClass, "mechanism_classification"),
        bend_factors=read_table(r.BendFactor, "rope_bend_factors"),
        rope_constructions=read_table(r.RopeConstruction, "wire_ropes"),
        rope_fills=read_table(r.RopeFill, "wire_rope_fill_factors"),
        rope_diameters=read_table(r.RopeDiameter, "wire_rope_diameters"),
        sheave_grooves=read_table(r.SheaveGroove, "rope_grooves_sheave"),
        drum_grooves=read_table(r.DrumGroove, "rope_grooves_drum"),
        bearings=read_table(r.Bearing, "bearings"),
        pillow_units=read_table(r.PillowUnit, "bearing_units_pillow"),
        i_sections=read_table(r.ISection, "sections_i"),
        hollow_sections=read_table(r.HollowSection, "sections_hollow"),
        tubes=read_table(r.Tube, "tubes"),
        tube_diameters=read_table(r.TubeDiameter, "tube_diameters"),
        tube_walls=read_table(r.Thickness, "tube_walls"),
        plates=read_table(r.Thickness, "plate_thicknesses"),
        fasteners=typed_rows(r.Fastener, threads),
        bolt_classes=read_table(r.BoltClass, "bolt_classes"),
        keys=read_table(r.KeySize, "parallel_keys"),
        key_lengths=read_table(r.KeyLength, "key_lengths"),
        circlips=read_table(r.CirclipSize, "circlips"),
        axle_holders=read_table(r.AxleHolder, "axle_holders"),
        steels=read_table(r.Steel, "materials"),
        motors=read_table(r.Motor, "motors"),
        motor_frames=read_table(r.MotorFrame, "motor_frames"),
        gear_units=read_table(r.GearUnitClass, "gear_unit_classes"),
        chains=read_table(r.RollerChain, "roller_chains"),
        hooks=read_table(r.HookSize, "hook_dimensions"),
        hook_capacities=read_table(r.HookCapacity, "hook_capacities"),
        impact_qualities=read_table(r.ImpactQuality, "steel_impact_qualities"),
        thickness_limits=read_table(r.ThicknessLimit, "steel_thickness_limits"),
        trapezoidal_threads=read_table(r.TrapezoidalThread, "threads_trapezoidal"),
        cast_metals=typed_rows(r.CastMetal, cast),
        channels=read_table(r.Channel, "sections_upn"),
        guide_rails=read_table(r.GuideRail, "guide_rails"),
        traction_grooves=read_table(r.TractionGroove, "traction_grooves"),
        car_areas=read_table(r.CarArea, "lift_car_areas"),
    )
