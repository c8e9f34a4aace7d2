"""The steps of a shaft, in millimetres from the left end of its `length`.

Diameters fall from one body between the bearings towards both ends. So every hub and bearing slides
on from an end, over thinner steps only, and stops at a shoulder.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from math import inf
from typing import NamedTuple

from hoistwright.calc import Misfit
from hoistwright.catalog.rows import Bearing, KeySize
from hoistwright.catalog.series import round_up
from hoistwright.checks.shaft import allowed_key_pressure, key_pressure
from hoistwright.checks.steel import Strengths, turned_strengths
from hoistwright.generators.bearing_seat import abutment_mm
from hoistwright.machines.shaft.case import Case, Hub

DIAMETERS_MM = (
    *(10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48),
    *range(50, 130, 5),
    *range(130, 250, 10),
)
RELIEF_MM = 1.0  # the way to a seat is this much thinner, so that only the seat needs a fit
SHORTEST_STEP_MM = 8.0  # a shorter way to a seat is part of it
CLEAR_MM = 5.0  # between a bearing and a hub
KEY_END_MM = 3.0  # from a keyway to each end of its seat
CHAMFER_MM = 1.0
STATED_WEIGHT = 1e6  # a hub whose width is stated gives way to no other


class NoRoomError(Misfit):
    """These sizes can't be laid out. Its arguments are a duty key and the cause."""


@dataclass(frozen=True)
class Seat:
    """A seat with no `hub` is a bearing's."""

    id: str
    start: float
    end: float
    d: float
    hub: Hub | None = None
    key: KeySize | None = None
    key_mm: float = 0

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def width(self) -> float:
        return self.end - self.start


class Section(NamedTuple):
    """One step. `id` names the seat that it is, or leads to."""

    id: str
    start: float
    end: float
    d: float
    seat: Seat | None = None


@dataclass(frozen=True)
class Layout:
    d: float
    bearing: Bearing
    sections: tuple[Section, ...]

    @property
    def seats(self) -> list[Seat]:
        return [section.seat for section in self.sections if section.seat]

    @property
    def start(self) -> float:
        return self.sections[0].start

    @property
    def end(self) -> float:
        return self.sections[-1].end


def softest(case: Case, d_mm: float) -> Strengths:
    """Return the lower yield strength of the shaft and its hubs, for the keys."""
    steel = turned_strengths(case.catalog, case.steel, d_mm)
    return steel._replace(f_y=min(steel.f_y, case.design.factors["hub.yield"]))


def widest_abutment(case: Case, d_mm: float) -> float:
    """The diameter that is left for the bearings' shoulders, beneath a body of `d_mm`."""
    inner, split = _between(case)
    steps = max(split, len(inner) - split)
    return _falling(d_mm, steps)[-1] - RELIEF_MM if steps else d_mm


def lay_out(case: Case, d_mm: float, bearing: Bearing) -> Layout:
    half, bore = bearing.width_mm / 2, bearing.bore_mm
    left, right = (
        Seat(f"bearing_{n}", place.shown - half, place.shown + half, bore)
        for n, place in enumerate(case.bearings, start=1)
    )

    def seats(hubs: Sequence[Hub], beneath_mm: float) -> list[Seat]:
        """The hubs are taken from the thickest on."""
        sizes = zip(hubs, _falling(beneath_mm, len(hubs)), strict=True)
        return [_seat(case, hub, d, d_mm) for hub, d in sizes]

    inner, split = _between(case)
    rising, falling = seats(inner[:split][::-1], d_mm)[::-1], seats(inner[split:], d_mm)
    collar = Seat("body", 0, round_up(max(SHORTEST_STEP_MM, 0.15 * d_mm)), d_mm)
    low, high = left.end + CLEAR_MM, right.start - CLEAR_MM
    if sum(seat.width for seat in (*rising, collar, *falling)) > high - low:
        raise NoRoomError("bearings", "entries 1 and 2 leave no room for shoulders and hubs")
    spread = _spread([*rising, collar, *falling], low, high)

    before = seats([hub for hub in case.hubs if hub.at_mm < left.middle][::-1], bore)[::-1]
    after = seats([hub for hub in case.hubs if hub.at_mm > right.middle], bore)
    before = _overhung(before, 0, left.start - CLEAR_MM)
    after = _mirrored(_overhung(_mirrored(after), -case.length_mm, -right.end - CLEAR_MM))

    first = list(_flank([*before, left, *spread[:split]], 0, bearing, d_mm))
    mirrored = _mirrored([*spread[split + 1 :], right, *after])
    last = [
        Section(s.id, -s.end, -s.start, s.d, s.seat and _mirrored([s.seat])[0])
        for s in _flank(mirrored, -case.length_mm, bearing, d_mm)
    ][::-1]
    body = Section("body", first[-1].end, last[0].start, d_mm)
    return Layout(d_mm, bearing, (*first, body, *last))


def _between(case: Case) -> tuple[list[Hub], int]:
    """The hubs between the bearings, and how many of them go on from the left."""
    left, right = (bearing.shown for bearing in case.bearings)
    inner = [hub for hub in case.hubs if left < hub.at_mm < right]
    halves = {len(inner) // 2, (len(inner) + 1) // 2}
    ends = [(left, left), *((h.at_mm - h.width_mm / 2, h.at_mm + h.width_mm / 2) for h in inner)]
    gaps = [b[0] - a[1] for a, b in pairwise([*ends, (right, right)])]
    roomy = [n for n, gap in enumerate(gaps) if gap >= max(gaps) / 4]
    return inner, min(roomy, key=lambda n: (min(abs(n - half) for half in halves), -gaps[n]))


def _falling(d_mm: float, count: int) -> list[float]:
    """Usual diameters, each with a shoulder to the one before. They end in 0 if too thin."""
    sizes = [d_mm]
    for _ in range(count):
        most = sizes[-1] - (4 if sizes[-1] <= 30 else 5)
        sizes.append(max((d for d in DIAMETERS_MM if d <= most), default=0))
    return sizes[1:]


def _seat(case: Case, hub: Hub, d: float, body_mm: float) -> Seat:
    """It starts at 0. Its key is the shortest that bears, or else the longest that is of use."""
    if not d:
        raise NoRoomError("loads", "a seat would be under 10 mm, as each hub needs its shoulder")
    if not hub.key_share:
        return Seat(hub.id, 0, hub.width_mm or round_up(max(0.8 * d, 12), 2), d, hub)
    key, factors = case.catalog.key(min(d, 200)), case.design.factors
    room_mm = hub.width_mm - 2 * KEY_END_MM if hub.width_mm else inf
    lengths = [r.length_mm for r in case.catalog.key_lengths if key.b_mm < r.length_mm <= room_mm]
    if not lengths or d > key.shaft_to_mm:
        name = f"entry {hub.loads[0].entry}" if hub.loads else "the coupling"
        raise NoRoomError("loads", f"{name}: no key suits its hub's width and diameter")
    allowed = allowed_key_pressure(f_y=softest(case, body_mm).f_y, f_L=factors["key.peak_factor"])
    T = factors["load.peak_factor"] * hub.key_share * case.design.quantity("key_torque")
    h, t_1, b = (size / 1000 for size in (key.h_mm, key.t1_shaft_mm, key.b_mm))

    def will_do(l: float) -> bool:
        bears = key_pressure(T=T, d=d / 1000, h=h, t_1=t_1, l=l / 1000, b=b) <= allowed
        return l >= 0.8 * d and (bears or l - key.b_mm >= 1.3 * d)

    key_mm = next(filter(will_do, lengths), lengths[-1])
    width_mm = hub.width_mm or round_up(key_mm + 2 * KEY_END_MM, 2)
    return Seat(hub.id, 0, width_mm, d, hub, key, key_mm)


def _mirrored(seats: Sequence[Seat]) -> list[Seat]:
    return [
        replace(s, start=-s.end, end=-s.start, hub=s.hub and replace(s.hub, at_mm=-s.hub.at_mm))
        for s in reversed(seats)
    ]


def _overhung(seats: Sequence[Seat], end: float, bearing: float) -> list[Seat]:
    """Seats left of a bearing pass the shaft's `end` only if they must, or their width says so."""
    low, outside = min(end, bearing - sum(seat.width for seat in seats)), 0.0
    for seat in seats:
        if seat.hub and seat.hub.width_mm:
            low = min(low, seat.hub.at_mm - seat.width / 2 - outside)
        outside += seat.width
    return _spread(seats, low, bearing)


def _spread(seats: Sequence[Seat], low: float, high: float) -> list[Seat]:
    """Set the seats side by side in order, each as near its hub's place as the others allow."""
    offsets = [0.0, *accumulate(seat.width for seat in seats)]
    # Seats that push each other form a run: its weight, the place of its offset 0, and its count.
    runs: list[tuple[float, float, int]] = []
    for seat, offset in zip(seats, offsets, strict=False):
        if seat.hub:
            weight = STATED_WEIGHT if seat.hub.width_mm else 1.0
            runs.append((weight, seat.hub.at_mm - seat.width / 2 - offset, 1))
        else:
            runs.append((1 / STATED_WEIGHT, low, 1))
        while len(runs) > 1 and runs[-2][1] > runs[-1][1]:
            (w_2, x_2, n_2), (w_1, x_1, n_1) = runs.pop(), runs.pop()
            runs.append((w_1 + w_2, (w_1 * x_1 + w_2 * x_2) / (w_1 + w_2), n_1 + n_2))
    places = [min(max(round(x, 1), low), high - offsets[-1]) for _, x, n in runs for _ in range(n)]
    return [
        replace(seat, start=round(x + start, 6), end=round(x + end, 6))
        for seat, x, (start, end) in zip(seats, places, pairwise(offsets), strict=True)
    ]


def _flank(seats: Sequence[Seat], end: float, bearing: Bearing, d_mm: float) -> Iterator[Section]:
    """The steps run from the left end to the body: each seat, and the way that leads to it."""
    reached = min(end, seats[0].start - (0 if seats[0].hub else CHAMFER_MM))
    for seat, next_mm in zip(seats, [*(seat.d for seat in seats[1:]), d_mm], strict=True):
        if seat.start - reached >= SHORTEST_STEP_MM:
            yield Section(f"{seat.id}.way", reached, seat.start, seat.d - RELIEF_MM)
            reached = seat.start
        yield Section(seat.id, reached, seat.end, seat.d, seat)
        reached = seat.end
        # A thicker step would rub on the bearing's seal or outer ring.
        ring_mm = max(0.6 * bearing.bore_mm + 0.4 * bearing.outer_d_mm, abutment_mm(bearing) + 2)
        if not seat.hub and next_mm > ring_mm:
            yield Section(f"{seat.id}.abutment", reached, reached + CLEAR_MM, abutment_mm(bearing))
            reached += CLEAR_MM
