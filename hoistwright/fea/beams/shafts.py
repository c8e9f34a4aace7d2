"""A turned shaft along X as beams on bearings, with its mass lumped at the nodes."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from math import pi

from hoistwright.calc import GRAVITY
from hoistwright.fea.beams.sections import properties
from hoistwright.generators.turned import Step, Turned
from hoistwright.model.frame import (
    Beam,
    Frame,
    Load,
    LoadCase,
    Node,
    Round,
    Spring,
    Support,
    nearest,
    node,
    stations,
)
from hoistwright.model.placement import Y, Z


class Shaft:
    """It has a node at each step and mark. Keyways, grooves and chamfers are left out."""

    def __init__(
        self, recipe: Turned, start_mm: float, marks: Iterable[float], *, elements: int
    ) -> None:
        ends = _ends(recipe.outside, start_mm)
        longest_mm = recipe.length_mm / elements
        self.xs = stations((*marks, *ends), longest_mm=longest_mm, nearest_mm=0.5)
        self.masses_kg = dict.fromkeys(map(self.at, self.xs), 0.0)
        self.beams: list[Beam] = []
        for a, b in pairwise(self.xs):
            x = (a + b) / 2 - start_mm
            section = Round(_diameter(recipe.outside, x), _diameter(recipe.bore, x))
            self.beams.append(Beam("shaft", section, Z, (self.at(a), self.at(b))))
            kg = properties(section).area * (b - a) * 1e-9 * recipe.material.density_kg_m3
            for end in (a, b):
                self.masses_kg[self.at(end)] += kg / 2

    def at(self, x: float) -> Node:
        return node(nearest(self.xs, x), 0, 0)

    def carrying(self, masses_kg: Iterable[tuple[float, float]]) -> dict[Node, float]:
        """Its own masses, and others that are given by place."""
        masses = dict(self.masses_kg)
        for x, kg in masses_kg:
            masses[self.at(x)] += kg
        return masses

    def frame(self, bearings: Mapping[float, float | None], cases: Iterable[LoadCase]) -> Frame:
        """`bearings` gives each one's stiffness in N/mm by its place. They let it tilt freely."""
        springs = tuple(
            Spring(role, self.at(x), None, self.at(x), along, stiffness)
            for x, stiffness in bearings.items()
            for role, along in (("bearing-y", Y), ("bearing-z", Z))
        )
        return Frame(
            role="shaft",
            beams=tuple(self.beams),
            springs=springs,
            supports=(Support("fixed bearing", springs[0].first, ("x", "rx")),),
            cases=tuple(cases),
        )


def weights(masses_kg: Mapping[Node, float]) -> Iterator[Load]:
    return (Load(at, (0, 0, -kg * GRAVITY), at) for at, kg in masses_kg.items())


def whirl_inertia(recipe: Turned, spin: float = 1) -> float:
    """What resists its tilt if it spins `spin` times as fast as it whirls, in kg·mm².

    That is its inertia about a diameter through its middle, less `spin` times that about its axis.
    A narrow disc's is negative in forward whirl.
    """
    total = 0.0
    for sign, steps in ((1, recipe.outside), (-1, recipe.bore)):
        for step, (a, b) in zip(steps, pairwise(_ends(steps, -recipe.length_mm / 2)), strict=True):
            d = step.diameter_mm
            total += (
                sign * pi / 4 * d**2 * ((b**3 - a**3) / 3 + (1 - 2 * spin) * (b - a) * d**2 / 16)
            )
    return total * 1e-9 * recipe.material.density_kg_m3


def _ends(steps: Sequence[Step], start_mm: float) -> list[float]:
    return list(accumulate((step.length_mm for step in steps), initial=start_mm))


def _diameter(steps: Sequence[Step], x: float) -> float:
    return steps[bisect(_ends(steps, 0), x) - 1].diameter_mm if steps else 0
