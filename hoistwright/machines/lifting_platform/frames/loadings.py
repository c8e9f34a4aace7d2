"""Where the load stands, and what the ropes do, in each load case."""

from __future__ import annotations

from collections.abc import Iterator
from math import sqrt
from typing import NamedTuple

from hoistwright.calc import Sizing
from hoistwright.inputs.schema import Design


class Loading(NamedTuple):
    """Forces in newtons, with the case's factor in them. Pairs are along x and y."""

    name: str
    design: bool
    payload: float
    own_weight: float
    offset_mm: tuple[float, float]
    push: tuple[float, float]
    rope: float  # where it runs onto the drum
    sides: tuple[int, ...]  # of the ropes that are whole: 1 is the left

    @property
    def fall(self) -> float:
        """The force in each fall that just balances the platform."""
        return (self.payload + self.own_weight) / (2 * len(self.sides))


def loadings(design: Design, sizing: Sizing) -> tuple[Loading, ...]:
    """Each place has three cases: the rated load at rest, the design load, and one rope broken."""
    value, share = sizing.values, design.factors["load.side_share"]
    static, peak = value["rope.force"], value["rope.design_force"]
    found = []
    for place, offset, (towards_x, towards_y) in _places(design, sizing):
        # The rope beneath the load breaks, so that the other one adds to the overturning moment.
        survivor = -1 if (offset[1] or offset[0]) > 0 else 1
        states = (
            ("service", 1.0, static, (1, -1)),
            ("both ropes", value["load.intact_factor"], value["rope.intact_force"], (1, -1)),
            ("one rope", peak / (2 * static), peak, (survivor,)),
        )
        for state, k, rope, sides in states:
            payload = k * value["load.weight"]
            found.append(
                Loading(
                    name=f"{state}, load {place}",
                    design=state != "service",
                    payload=payload,
                    own_weight=k * value["platform.weight"],
                    offset_mm=offset,
                    push=(share * payload * towards_x, share * payload * towards_y),
                    rope=float(rope),
                    sides=sides,
                )
            )
    return tuple(found)


def _places(
    design: Design, sizing: Sizing
) -> Iterator[tuple[str, tuple[float, float], tuple[float, float]]]:
    """Yield a name, the load's offset, and the direction of the push on the deck.

    Where the deck's edge cuts the eccentricity short, the rest of it goes along that edge.
    """
    e = design.quantity("load_eccentricity").shown
    most_x, most_y = (sizing.values[f"load.offset_{axis}"].shown for axis in "xy")
    beside_x = min(sqrt(max(e**2 - most_y**2, 0)), most_x)
    beside_y = min(sqrt(max(e**2 - most_x**2, 0)), most_y)
    half = sqrt(0.5)
    for sign, i in (("+", 1), ("-", -1)):
        yield f"{sign}x", (i * most_x, i * beside_y), (i, 0)
        yield f"{sign}y", (-i * beside_x, i * most_y), (0, i)
        for other, j in (("+", 1), ("-", -1)):
            offset = (i * min(half * e, most_x), j * min(half * e, most_y))
            yield f"{sign}x{other}y", offset, (i * half, j * half)
