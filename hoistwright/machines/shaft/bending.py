"""How one layout bends and twists under its loads and its own weight."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import pi
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Diagram
from hoistwright.checks.elastic_line import ElasticLine, Piece, elastic_line
from hoistwright.checks.whirl import bored_inertia, bored_mass
from hoistwright.generators.body import STEEL_KG_M3
from hoistwright.machines.shaft.case import Case, Load
from hoistwright.machines.shaft.envelope import Envelope, envelope, greater
from hoistwright.machines.shaft.layout import Layout, Seat

POISSON = 0.3
SHEAR_SHARE = 6 * (1 + POISSON) / (7 + 6 * POISSON)  # of a round section's area, by Cowper
MM = 1e-3
HUB_DIAMETERS = 2.2  # a usual steel hub or half coupling is so many times as thick as its seat
WHIRL_PASSES = 16  # at the least speed margin, these leave 0.3 % of the masses' pull out


class LoadedLength(NamedTuple):
    """A length of the shaft, and the moment or the torque that it carries."""

    start_mm: float
    end_mm: float
    moment: float


@dataclass(frozen=True)
class Bending:
    """The shaft's elastic lines, in SI but for places in millimetres.

    Forces that turn with the shaft have a line of their own, and act `gain` times; once in each
    turn they add to those that stand.

    The `worst_` figures and `moments` allow for forces that don't last, and for the true shape of
    the whirl at the `speed`.
    """

    case: Case
    lay: Layout
    gain: float = 1
    speed: float = 0

    @cached_property
    def pieces(self) -> list[Piece]:
        steel = self.case.catalog.steel(self.case.steel, self.lay.d)
        return [
            Piece(
                s.start * MM,
                s.end * MM,
                steel.e_mpa * 1e6 * bored_inertia(d=s.d * MM, d_i=0),
                GRAVITY * bored_mass(rho=steel.density_kg_m3, d=s.d * MM, d_i=0, L=1),
                steel.e_mpa / (2 + 2 * POISSON) * SHEAR_SHARE * pi / 4 * s.d**2,
            )
            for s in self.lay.sections
        ]

    @cached_property
    def standing(self) -> ElasticLine:
        return self._line(turns=False, weights=True)

    @cached_property
    def turning(self) -> ElasticLine:
        return self._line(turns=True, weights=False, gain=self.gain)

    def _line(self, *, turns: bool, weights: bool, gain: float = 1) -> ElasticLine:
        return self._under([load for load in self.case.loads if load.turns == turns], weights, gain)

    def _under(
        self,
        loads: Sequence[Load],
        weights: bool = False,
        gain: float = 1,
        pulls: Sequence[tuple[float, complex]] = (),
    ) -> ElasticLine:
        """Every such line has the same places."""
        acting = {load.entry for load in loads}
        forces: list[tuple[float, complex]] = [
            (load.at, gain * load.vector * (load.entry in acting) + weights * load.mass * GRAVITY)
            for load in self.case.loads
        ]
        pieces = self.pieces if weights else [piece._replace(weight=0) for piece in self.pieces]
        seats = self.lay.seats
        marks = [x * MM for seat in seats for x in (seat.start, seat.middle, seat.end)]
        return elastic_line(pieces, self.case.bearings, [*forces, *pulls], marks)

    def _whirling(self, loads: Sequence[Load]) -> ElasticLine:
        """The masses run as far off centre as the line says, and pull with that."""
        line = self._under(loads)
        for _ in range(WHIRL_PASSES if loads else 0):
            pulls = [
                (line.places[n], kg * self.speed**2 * line.deflections[n])
                for n, kg in self._lumps.items()
            ]
            line = self._under(loads, pulls=pulls)
        return line

    @cached_property
    def _lumps(self) -> dict[int, float]:
        """All masses, by the rank of their places in a line."""
        line, lumps = self.standing, defaultdict[int, float](float)
        for piece in self.pieces:
            for n in range(line.rank(piece.start), line.rank(piece.end)):
                for end in (n, n + 1):
                    lumps[end] += piece.weight / GRAVITY * (line.places[n + 1] - line.places[n]) / 2
        for load in self.case.loads:
            lumps[line.rank(load.at)] += load.whirling_kg
        for seat, kg in self.hub_masses:
            lumps[line.rank(seat.middle * MM)] += kg
        return lumps

    @cached_property
    def hub_masses(self) -> list[tuple[Seat, float]]:
        """What a usual hub has beyond its loads' masses, at each seat where none is stated."""
        found = []
        for seat in self.lay.seats:
            if seat.hub and not any(load.mass for load in seat.hub.loads):
                d, l = seat.d * MM, seat.width * MM
                usual = bored_mass(rho=STEEL_KG_M3, d=HUB_DIAMETERS * d, d_i=d, L=l)
                found.append((seat, usual - sum(load.whirling_kg for load in seat.hub.loads)))
        return [(seat, kg) for seat, kg in found if kg > 0]

    @cached_property
    def _worst(self) -> tuple[Envelope, Envelope]:
        """The envelopes of the standing forces with the weights, and of the turning ones."""

        def over(turns: bool, line: Callable[[Sequence[Load]], ElasticLine]) -> Envelope:
            loads = [load for load in self.case.loads if load.turns == turns]
            lasting = [load for load in loads if load.lasts]
            return envelope(
                line(lasting) if turns else self._under(lasting, weights=True),
                [(load.angle, line([load])) for load in loads if not load.lasts],
                any_way=self.case.reverses,
            )

        turning = over(True, lambda loads: self._under(loads, gain=self.gain))
        if self.speed:
            turning = greater(turning, over(True, self._whirling))
        return over(False, self._under), turning

    @property
    def worst_deflection(self) -> float:
        standing, turning = (worst.deflections for worst in self._worst)
        return max(one + other for one, other in zip(standing, turning, strict=True))

    def worst_reaction(self, bearing: int) -> float:
        return sum(worst.reactions[bearing] for worst in self._worst)

    def worst_slope(self, bearing: int) -> float:
        n = self.standing.rank(self.case.bearings[bearing])
        return sum(worst.slopes[n] for worst in self._worst)

    @property
    def stated_moment(self) -> float:
        """The greatest moment from the stated forces alone, which no size changes."""
        standing, turning = (self._line(turns=turns, weights=False) for turns in (False, True))
        return max(_added(standing.moments, turning.moments))

    @property
    def moment(self) -> float:
        return max(_added(self.standing.moments, self.turning.moments))

    @property
    def deflection(self) -> float:
        return max(_added(self.standing.deflections, self.turning.deflections))

    def reaction(self, bearing: int) -> float:
        return abs(self.standing.reactions[bearing]) + abs(self.turning.reactions[bearing])

    def slope(self, bearing: int) -> float:
        n = self.standing.rank(self.case.bearings[bearing])
        return abs(self.standing.slopes[n]) + abs(self.turning.slopes[n])

    def moments(self, start: float, end: float) -> tuple[float, float]:
        """Return the greatest moments between two ends of steps: of standing and turning forces."""
        within = slice(self.standing.rank(start * MM), self.standing.rank(end * MM) + 1)
        tilting = sum(M for low, high, M in self._tilts if low <= end and start <= high)
        standing, turning = (max(worst.moments[within]) for worst in self._worst)
        return standing + tilting, turning

    @cached_property
    def _tilts(self) -> list[LoadedLength]:
        """A force beside its seat gets there through its hub. From the force to the seat's far end,
        the moment may be greater than the line's by that of the force about the seat.
        """
        return [
            LoadedLength(min(x, seat.start), max(x, seat.end), force * lever * MM)
            for seat in self.lay.seats
            for load in (seat.hub.loads if seat.hub else ())
            for gain in [self.gain if load.turns else 1]
            for x, force in [(load.at.shown, gain * abs(load.force) + load.mass * GRAVITY)]
            if (lever := max(seat.start - x, x - seat.end)) > 0
        ]

    @cached_property
    def torques(self) -> list[LoadedLength]:
        """Each stretch that carries torque, between the middles of two keys, with that torque."""
        keyed = [(seat.middle, seat.hub.share) for seat in self.lay.seats if seat.key and seat.hub]
        stretches, share = [], 0.0
        for (start, entering), (end, _) in pairwise(keyed):
            share = share + entering if self.case.shared else 1.0
            if abs(share) > 1e-9:
                stretches.append(LoadedLength(start, end, share * self.case.torque))
        return stretches

    def torque(self, start: float, end: float) -> float:
        along = (abs(T) for low, high, T in self.torques if low <= end and start <= high)
        return max(along, default=0)

    @property
    def twist(self) -> float:
        """The twist is summed along the shaft, whichever way each stretch twists."""
        return sum(
            abs(T) * max(min(high * MM, p.end) - max(low * MM, p.start), 0) * (1 + POISSON) / p.EI
            for low, high, T in self.torques
            for p in self.pieces
        )

    def diagrams(self) -> Iterator[Diagram]:
        places = [round(x / MM, 6) for x in self.standing.places]
        marks = (
            *((f"B{n}", place.shown) for n, place in enumerate(self.case.bearings, start=1)),
            *((f"F{load.entry}", load.at.shown) for load in self.case.loads),
        )
        kinds: dict[str, tuple[str, str, float, Callable[[ElasticLine], list[complex]]]] = {
            "shear": ("Shear force", "N", 1, lambda line: [V for two in line.shears for V in two]),
            "moment": ("Bending moment with weights", "N*m", 1, lambda line: line.moments),
            "deflection": ("Deflection, positive down", "mm", 1 / MM, lambda l: l.deflections),
        }
        for id, (title, unit, scale, figures) in kinds.items():
            standing, turning = figures(self.standing), figures(self.turning)
            curves = {
                "resultant": _added(standing, turning),
                "vertical": [z.real for z in standing],
                "horizontal": [z.imag for z in standing],
            }
            if any(load.turns for load in self.case.loads):
                curves["turning"] = [abs(z) for z in turning]
            # What is left of a sum that cancels would differ between computers.
            noise = 1e-9 * max(curves["resultant"])
            yield Diagram(
                f"shaft.{id}",
                title,
                "mm",
                unit,
                tuple(x for x in places for _ in range(len(standing) // len(places))),
                tuple(
                    (name, tuple(float(f"{y * scale:.6g}") if abs(y) > noise else 0 for y in curve))
                    for name, curve in curves.items()
                ),
                marks,
            )


def _added(standing: Sequence[complex], turning: Sequence[complex]) -> list[float]:
    return [abs(one) + abs(other) for one, other in zip(standing, turning, strict=True)]
