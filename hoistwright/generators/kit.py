"""Turns recipes into numbered items, and names standard parts as they are ordered."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import dataclass, replace
from typing import Any

from hoistwright.catalog import Catalog
from hoistwright.catalog.names import SEALED, is_bare, is_sealed
from hoistwright.catalog.rows import (
    Bearing,
    Channel,
    CirclipSize,
    Fastener,
    ISection,
    KeySize,
    Section,
)
from hoistwright.catalog.series import bar_to_turn
from hoistwright.generators.bought.bearings import SealedBearing
from hoistwright.generators.bought.fasteners import Circlip, HexNut, HexScrew, ParallelKey, Washer
from hoistwright.generators.grading import Grading
from hoistwright.generators.member import Member, MemberHole, WebHole
from hoistwright.generators.plate import Corner, Disc, Face, Hole, Plate
from hoistwright.model.item import Colour, Instance, Item, Span
from hoistwright.model.joint import Weld
from hoistwright.model.rating import Order, Rating
from hoistwright.model.recipe import Material, Recipe

BLUE: Colour = (0.16, 0.36, 0.6)
YELLOW: Colour = (0.95, 0.72, 0.1)
RED: Colour = (0.78, 0.16, 0.13)
GREEN: Colour = (0.2, 0.48, 0.38)
STEEL: Colour = (0.68, 0.7, 0.73)
ZINC: Colour = (0.82, 0.82, 0.78)
DARK: Colour = (0.2, 0.2, 0.22)
SHIM_PACK = "Any mild steel sheet. Cut a pack of 0.1, 0.2, 0.5 and 1 mm as well, to fit on site."


@dataclass(frozen=True)
class Kit:
    """Numbers what it makes "<prefix>-<group>-<position>"; position 0 is the group itself.

    With a `grading`, each part of structural steel gets the quality that its thickness needs.
    """

    prefix: str
    catalog: Catalog
    group: int = 0
    colour: Colour = STEEL
    shaft_steel: str = "C45"
    grading: Grading | None = None

    def for_group(self, group: int, colour: Colour = STEEL) -> Kit:
        return replace(self, group=group, colour=colour)

    @property
    def structural(self) -> Material:
        return Material("S355J2", self.catalog.steel("S355", 0).density_kg_m3)

    @property
    def hollow(self) -> Material:
        return Material("S355J2H EN 10210", self.structural.density_kg_m3)

    def steel_for(self, section: Section | Channel) -> Material:
        return self.structural if isinstance(section, ISection | Channel) else self.hollow

    def machined(self, diameter_mm: float) -> Material:
        row = self.catalog.steel(self.shaft_steel, min(bar_to_turn(diameter_mm), 250))
        state = "QT" if row.condition == "quenched_tempered" else "N"
        return Material(f"{row.material}+{state}", row.density_kg_m3)

    def made(self, position: int, name: str, recipe: Recipe, *notes: str) -> Item:
        return Item(
            number=self._number(position),
            role=role_of(name),
            name=name,
            kind="made",
            recipe=self._graded(recipe),
            colour=self.colour,
            notes=notes,
        )

    def plate(
        self,
        position: int,
        name: str,
        outline: tuple[Corner, ...] | Disc,
        thickness_mm: float,
        holes: Iterable[Hole] = (),
        *notes: str,
        faced: Face | None = None,
    ) -> Item:
        recipe = Plate(
            outline=outline,
            thickness_mm=thickness_mm,
            material=self.structural,
            holes=tuple(holes),
            faced=faced,
        )
        return self.made(position, name, recipe, *notes)

    def member(
        self,
        position: int,
        name: str,
        section: Section | Channel,
        length_mm: float,
        *notes: str,
        mitre_deg: float = 0,
        holes: Iterable[MemberHole] = (),
        web_holes: Iterable[WebHole] = (),
    ) -> Item:
        """A mitred member is longer on its +Y side."""
        recipe = Member(
            section=section,
            length_mm=round(length_mm, 6),
            material=self.steel_for(section),
            start_cut_deg=-mitre_deg,
            end_cut_deg=mitre_deg,
            holes=tuple(holes),
            web_holes=tuple(web_holes),
        )
        return self.made(position, name, recipe, *notes)

    def joined(
        self,
        name: str,
        children: Iterable[Instance],
        *,
        welds: Iterable[Weld] = (),
        spans: Iterable[Span] = (),
        notes: Iterable[str] = (),
        left_out_mm: tuple[float, float] | None = None,
    ) -> Item:
        """The group itself: a weldment if it has welds, or else an assembly."""
        welds = tuple(welds)
        return Item(
            number=self._number(0),
            role=role_of(name),
            name=name,
            kind="weldment" if welds else "assembly",
            children=tuple(children),
            welds=welds,
            spans=tuple(spans),
            notes=tuple(notes),
            left_out_mm=left_out_mm,
        )

    def _graded(self, recipe: Any) -> Any:
        if not (self.grading and "J2" in (material := recipe.material).name):
            return recipe
        name = material.name.replace("J2", self.grading.quality_for(recipe))
        if name == material.name:
            return recipe
        graded = copy(recipe)  # with its outline and its checks, which no material changes
        object.__setattr__(graded, "material", Material(name, material.density_kg_m3))
        return graded

    def _number(self, position: int) -> str:
        return f"{self.prefix}-{self.group:02}-{position:02}"


def rests_on_envelope(holes: str, item: str) -> str:
    return f"{holes} suit a generic {item}: order it first, and confirm them with its supplier."


def role_of(name: str) -> str:
    return name.lower().replace(",", "").replace(" ", "-")


def bought(
    designation: str,
    name: str,
    recipe: Recipe,
    *,
    specification: str = "",
    grade: str = "",
    colour: Colour = ZINC,
    thread_mm: float | None = None,
    ratings: Mapping[str, Rating] | None = None,
    usual: tuple[str, ...] = (),
) -> Item:
    """`designation` and `specification` name each of the `ratings` as `${name}`: see `Order`."""
    if order := Order(designation, specification, ratings, usual) if ratings else None:
        designation, specification = order.texts
    return Item(
        order=order,
        number=designation,
        role=role_of(name),
        name=name,
        kind="bought",
        recipe=recipe,
        colour=colour,
        specification=specification,
        grade=grade,
        thread_mm=thread_mm,
    )


def screw(size: Fastener, length_mm: float, grade: str) -> Item:
    designation = f"ISO4017-{size.designation}x{length_mm:g}-{grade}"
    recipe = HexScrew(size, length_mm)
    return bought(designation, "Hexagon screw", recipe, grade=grade, thread_mm=size.d_mm)


def nut(size: Fastener) -> Item:
    return bought(f"ISO4032-{size.designation}-8", "Hexagon nut", HexNut(size), grade="8")


def washer(size: Fastener) -> Item:
    return bought(f"ISO7089-{size.d_mm:g}-200HV", "Washer", Washer(size), grade="200 HV")


def circlip(size: CirclipSize) -> Item:
    designation = f"{size.standard.replace(' ', '')}-{size.d_mm:g}x{size.s_mm:g}"
    return bought(designation, "Circlip", Circlip(size), grade="Spring steel", colour=DARK)


def key(size: KeySize, length_mm: float) -> Item:
    designation = f"DIN6885-A{size.b_mm:g}x{size.h_mm:g}x{length_mm:g}"
    return bought(designation, "Parallel key", ParallelKey(size, length_mm), grade="C45+C")


def bearing(size: Bearing) -> Item:
    sizes = (
        f"{size.bore_mm:g} × {size.outer_d_mm:g} × {size.width_mm:g}; "
        f"C {size.c_kn:g} kN and C0 {size.c0_kn:g} kN or more"
    )
    designation, washers = (
        size.designation,
        "packed with grease, with a sealing washer on each side",
    )
    if size.type == "spherical_roller":
        name, kind = "Roller bearing", f"Spherical, {washers}"
    else:
        # A firm's own name is never added to: that would order a bearing that was not checked.
        designation += SEALED if is_bare(designation) else ""
        rows = "Deep groove" if size.type == "deep_groove_ball" else "Double-row angular contact"
        seals = "sealed" if is_sealed(designation) else f"sealed, or else {washers}"
        name, kind = "Ball bearing", f"{rows}, {seals}"
    return bought(designation, name, SealedBearing(size), specification=f"{kind}, {sizes}")
