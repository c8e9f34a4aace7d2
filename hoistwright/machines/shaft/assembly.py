"""The shaft with its keys and bearings. It lies along x, with its keyways up."""

from __future__ import annotations

from collections.abc import Iterator

from hoistwright.generators import kit
from hoistwright.generators.turned import Keyway, Step, Turned
from hoistwright.machines.shaft.case import Case
from hoistwright.machines.shaft.layout import CHAMFER_MM, Layout, Seat, Section
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.placement import Placement, X, Z


def assembly(case: Case, lay: Layout) -> Item:
    maker = kit.Kit(case.design.title.prefix, case.catalog, shaft_steel=case.steel)
    recipe = Turned(
        outside=tuple(map(_step, lay.sections)),
        material=maker.machined(lay.d),
        chamfer_mm=CHAMFER_MM,
        keyways=tuple(
            Keyway(round(seat.middle - lay.start, 6), seat.key_mm, seat.key)
            for seat in lay.seats
            if seat.key
        ),
    )
    children = [Instance("shaft", maker.made(1, "Shaft", recipe), _on_axis(lay.start))]
    for seat in lay.seats:
        role = seat.id.replace("_", "-")
        if not seat.hub:
            children.append(Instance(role, kit.bearing(lay.bearing), _on_axis(seat.start)))
        elif seat.key:
            floor = _on_axis(seat.middle).moved(x=seat.d / 2 - seat.key.t1_shaft_mm)
            children.append(Instance(f"{role}-key", kit.key(seat.key, seat.key_mm), floor))
    left, right = (place.shown for place in case.bearings)
    spans = [
        Span("Bearings", (left, 0, 0), (right, 0, 0)),
        Span("", (lay.start, 0, 0), (left, 0, 0)),
    ]
    return maker.joined("Shaft assembly", children, spans=spans, notes=_notes(case, lay))


def _on_axis(x_mm: float) -> Placement:
    return Placement((x_mm, 0, 0), Z, X)


def _step(section: Section) -> Step:
    length_mm = round(section.end - section.start, 6)
    if not section.seat:
        return Step(section.d, length_mm)
    if section.seat.hub:
        return Step(section.d, length_mm, "k6" if section.d <= 50 else "m6", 1.6)
    # The inner ring turns under the load, so it has the tight fit.
    return Step(section.d, length_mm, "k6" if section.d <= 100 else "m6", 0.8)


def _name(seat: Seat) -> str:
    entries = [str(load.entry) for load in seat.hub.loads] if seat.hub else []
    if not entries:
        return "a coupling"
    return f"the hub of load{'s' * (len(entries) > 1)} {' and '.join(entries)}"


def _notes(case: Case, lay: Layout) -> Iterator[str]:
    if lay.start:
        yield f"The duty's places count from {-lay.start:g} mm inside the left end."
    for seat in (seat for seat in lay.seats if seat.hub):
        yield (
            f"Seat for {_name(seat)}: bore Ø{seat.d:g} H7, from {seat.start - lay.start:g} to "
            f"{seat.end - lay.start:g} mm from the left end. Chamfer the bore 1×45°."
        )
    if keyed := [seat for seat in lay.seats if seat.key]:
        yield (
            "The torque is verified in the shares that the duty states."
            if case.shared
            else f"The whole torque is verified in every key, and from {_name(keyed[0])} to "
            f"{_name(keyed[-1])}. It must not enter or leave elsewhere."
        )
    yield "Fit hubs and bearings from the thickest step outwards, each against its shoulder."
    yield (
        "The housings, bored H7, must stop both outer rings on their outer faces, with end play "
        "for the shaft's growth with heat."
    )
