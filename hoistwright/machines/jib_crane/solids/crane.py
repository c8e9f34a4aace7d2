"""Reads a crane's parts off its model, and builds its loads afresh from duty and factors."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from math import inf
from typing import NamedTuple, TypeVar

import numpy as np

from hoistwright.calc import GRAVITY
from hoistwright.fea.solids.body import Array, Range, Region
from hoistwright.machines.jib_crane.layout.measure import RIDING
from hoistwright.machines.jib_crane.sizing.case import ACCIDENT
from hoistwright.model.model import Solution

T = TypeVar("T")
G = float(GRAVITY)
RATED, SERVICE = "Rated load", "Design load at full reach"


class Weight(NamedTuple):
    force: float
    at: Array


class Actions(NamedTuple):
    """The trolley's weight and horizontal force are factored. The rest are factors."""

    trolley: float
    horizontal: float
    dead: float
    wind_pa: float


class Crane:
    """Sizes are in millimetres and forces in newtons, with the jib along +X."""

    def __init__(self, solution: Solution) -> None:
        self.design, self.values = solution.design, solution.sizing.values
        self.parts = {part.path: part for part in solution.model.root.parts()}
        self.factors, self.reach = self.design.factors, self.design.quantity("reach").shown
        self.payload = G * self.design.quantity("rated_load")

    def recipe(self, path: str, kind: type[T]) -> T:
        recipe = self.parts[path].item.recipe
        assert isinstance(recipe, kind)
        return recipe

    def box(self, path: str) -> Region:
        low, high = self.parts[path].item.bounds_at(self.parts[path].at)
        return (low[0], high[0]), (low[1], high[1]), (low[2], high[2])

    def middle(self, path: str) -> Array:
        return np.asarray(np.mean(self.box(path), axis=1))

    def named(self, start: str) -> list[str]:
        return [path for path in self.parts if path.startswith(start)]

    def jib_weight(self, x: Range = (-inf, inf)) -> Weight:
        """Weigh what slews within a stretch of the jib, less the trolley."""
        return _summed(self._slewing(x))

    def _slewing(self, x: Range) -> Iterable[Weight]:
        for path in self.named("jib/"):
            (start, end), at = self.box(path)[0], self.middle(path)
            low, high = max(start, x[0]), min(end, x[1])
            if path.split("/")[1] not in RIDING and low < high:
                at[0] = (low + high) / 2
                yield Weight(G * self.parts[path].item.mass_kg * (high - low) / (end - start), at)

    @cached_property
    def service(self) -> Actions:
        """The crane hoists in travel, or has its proof test or an emergency stop if worse."""
        k, Q, own = self.factors, self.payload, G * self.values["trolley.mass"]
        speed = self.design.quantity("lift_speed")
        hoisting = k["gamma.hoist_base"] + k["gamma.hoist_slope"] * speed
        dynamic, dead = hoisting * k["gamma.travel"], k["gamma.dead"]
        trolley = max(
            dynamic * (k["gamma.load"] * Q + dead * own),
            (1 + hoisting) / 2 * dead * (k["load.test_factor"] * Q + own),
            ACCIDENT * self.values["load.stop_factor"] * (Q + own),
        )
        wind = self._wind_pa("wind.pressure")
        horizontal = (
            k["load.side_share"] * trolley + wind * k["wind.shape"] * self.values["wind.area"]
        )
        return Actions(trolley, horizontal, dynamic * dead, wind)

    @cached_property
    def storm(self) -> Actions:
        dead = self.factors["gamma.dead"]
        trolley = dead * G * self.values["trolley.mass"]
        return Actions(trolley, 0, dead, self._wind_pa("wind.storm_pressure"))

    def wind_on_jib(self, actions: Actions) -> float:
        return actions.wind_pa * self.factors["wind.jib_shape"] * self.values["jib.side_area"]

    def _wind_pa(self, key: str) -> float:
        outdoors = self.design.duty["outdoor"] == "yes"
        return self.factors["gamma.wind"] * self.factors[key] if outdoors else 0


def _summed(weights: Iterable[Weight]) -> Weight:
    forces, places = zip(*weights, strict=True)
    return Weight(sum(forces), np.average(places, axis=0, weights=forces))
