"""What the duty means before any size is known: forces, hubs and the way of the torque."""

from __future__ import annotations

from cmath import rect
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Value
from hoistwright.catalog import Catalog
from hoistwright.inputs.errors import DesignError, Place, Problem
from hoistwright.inputs.schema import Design

ON_BEARING_MM = 2.0  # a load this near a bearing's middle has no hub
ONE_HUB_MM = 20.0  # loads nearer than this to each other act on one hub
MIN_SPAN_MM, MIN_WIDTH_MM = 20.0, 10.0


class Load(NamedTuple):
    """`entry` counts from 1, in the order of the design file."""

    entry: int
    at: Value
    force: Value
    angle: Value
    width: Value
    mass: Value
    torque_share: Value
    turns: bool
    lasts: bool

    @property
    def vector(self) -> complex:
        return rect(self.force, self.angle)

    @property
    def whirling_kg(self) -> float:
        """A force with no mass counts as a weight."""
        return self.mass or abs(self.force) / GRAVITY


@dataclass(frozen=True)
class Hub:
    """`width_mm` is 0 unless stated. A hub feeds in `share` of the torque, and its key carries
    `key_share`. One with no loads is a coupling.
    """

    id: str
    at_mm: float
    loads: tuple[Load, ...] = ()
    width_mm: float = 0
    share: float = 0
    key_share: float = 0


@dataclass(frozen=True, kw_only=True)
class Case:
    """Bearings and hubs run from left to right. `shared` says whether loads state their shares."""

    design: Design
    catalog: Catalog
    length_mm: float
    bearings: tuple[Value, Value]
    loads: tuple[Load, ...]
    hubs: tuple[Hub, ...]
    shared: bool

    @property
    def torque(self) -> Value:
        return self.design.quantity("torque")

    @property
    def reverses(self) -> bool:
        return bool(self.torque) and self.design.duty["torque_cycle"] == "reversing"

    @property
    def steel(self) -> str:
        return str(self.design.duty["steel"])


def refusal(design: Design, *causes: tuple[str, str]) -> DesignError:
    """Each cause is a duty key and what is wrong with it."""
    place = Place(design.machine)
    return DesignError(*(Problem(place, f"duty.{key}", cause) for key, cause in causes))


def read_case(design: Design, catalog: Catalog) -> Case:
    loads = tuple(_load(n, table) for n, table in enumerate(design.tables("loads"), start=1))
    left, right = sorted(design.quantities("bearings"))
    length_mm = design.quantity("length").shown
    hubs = _hubs(loads, (left, right))
    if causes := list(_faults(design, loads, hubs)):
        raise refusal(design, *causes)

    shared = any(load.torque_share for load in loads)
    if design.quantity("torque"):
        hubs = _with_torque(hubs, length_mm, (left.shown, right.shown), shared=shared)
    return Case(
        design=design,
        catalog=catalog,
        length_mm=length_mm,
        bearings=(left, right),
        loads=loads,
        hubs=tuple(hubs),
        shared=shared,
    )


def _load(entry: int, table: Mapping[str, Value | str]) -> Load:
    figures = {name: cell for name, cell in table.items() if isinstance(cell, Value)}
    return Load(
        entry=entry, turns=table["turns"] == "yes", lasts=table["lasts"] == "yes", **figures
    )


def _on_bearing(load: Load, bearings: Sequence[Value]) -> bool:
    return any(abs(load.at.shown - bearing.shown) <= ON_BEARING_MM for bearing in bearings)


def _hubs(loads: Sequence[Load], bearings: Sequence[Value]) -> list[Hub]:
    """Each is named for the first of its entries."""
    groups: list[list[Load]] = []
    for load in sorted(loads, key=lambda load: load.at):
        if _on_bearing(load, bearings):
            continue
        if groups and _joins(load, groups[-1], bearings):
            groups[-1].append(load)
        else:
            groups.append([load])
    hubs = []
    for group in groups:
        widest = max(group, key=lambda load: load.width)
        at_mm = widest.at.shown if widest.width else (group[0].at.shown + group[-1].at.shown) / 2
        id = f"hub_{min(load.entry for load in group)}"
        hubs.append(Hub(id, at_mm, tuple(group), widest.width.shown))
    return hubs


def _joins(load: Load, group: Sequence[Load], bearings: Sequence[Value]) -> bool:
    if any(group[0].at < bearing < load.at for bearing in bearings):
        return False
    if load.width and any(other.width and other.at != load.at for other in group):
        return False
    reach_mm = max(each.width.shown for each in (load, *group)) / 2
    return load.at.shown - group[0].at.shown < max(ONE_HUB_MM, reach_mm)


def _faults(
    design: Design, loads: Sequence[Load], hubs: Sequence[Hub]
) -> Iterator[tuple[str, str]]:
    length, bearings = design.quantity("length"), design.quantities("bearings")

    def beyond(key: str, entry: int, at: Value) -> Iterator[tuple[str, str]]:
        if at.shown > length.shown:
            default = f". This is the default; state {key}" if key in design.defaulted else ""
            yield key, f"entry {entry}: {at.text} is beyond the length of {length.text}{default}"

    for n, bearing in enumerate(bearings, start=1):
        yield from beyond("bearings", n, bearing)
    if abs(bearings[0].shown - bearings[1].shown) < MIN_SPAN_MM:
        yield "bearings", f"entries 1 and 2 must be at least {MIN_SPAN_MM:g} mm apart"
    for load in loads:
        name, width_mm = f"entry {load.entry}", load.width.shown
        yield from beyond("loads", load.entry, load.at)
        if 0 < width_mm < MIN_WIDTH_MM:
            yield "loads", f"{name}: a hub is at least {MIN_WIDTH_MM:g} mm wide"
        if _on_bearing(load, bearings) and (load.torque_share or width_mm):
            yield "loads", f"{name}: on a bearing it has no hub, so no width or torque_share"
        elif any(abs(load.at.shown - b.shown) < width_mm / 2 for b in bearings):
            yield "loads", f"{name}: a hub {load.width.text} wide reaches over a bearing"
    for one, other in pairwise(hub for hub in hubs if hub.width_mm):
        if other.at_mm - one.at_mm < (one.width_mm + other.width_mm) / 2 - 1e-6:
            entries = f"{one.loads[0].entry} and {other.loads[0].entry}"
            yield "loads", f"entries {entries}: their hubs overlap; move one, or make it narrower"


def _with_torque(
    hubs: list[Hub], length_mm: float, bearings_mm: tuple[float, float], *, shared: bool
) -> list[Hub]:
    """A torque that the hubs can't both take in and give out passes through a coupling."""
    if shared:
        hubs = [_sharing(hub) for hub in hubs]
        rest = round(-sum(hub.share for hub in hubs), 9)
        couplings = [Hub("coupling", 0, share=rest, key_share=abs(rest))] if rest else []
    else:
        hubs = [replace(hub, key_share=1) for hub in hubs]
        missing = ("coupling", "coupling_2")[: max(2 - len(hubs), 0)]
        couplings = [Hub(id, 0, key_share=1) for id in missing]
    for coupling in couplings:
        places = [*bearings_mm, *(hub.at_mm for hub in hubs)]
        # An end with no hub outside its bearing comes first, and then the longer one.
        left = (min(places) == bearings_mm[0], min(places))
        right = (max(places) == bearings_mm[1], length_mm - max(places))
        if left > right:
            hubs = [replace(coupling, at_mm=-1), *hubs]
        else:
            hubs = [*hubs, replace(coupling, at_mm=length_mm + 1)]
    return hubs


def _sharing(hub: Hub) -> Hub:
    entering = sum(max(load.torque_share, 0) for load in hub.loads)
    leaving = sum(max(-load.torque_share, 0) for load in hub.loads)
    return replace(hub, share=entering - leaving, key_share=max(entering, leaving))
