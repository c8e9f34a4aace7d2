"""Mast and deck as a frame, with the deck down. Deck plate and toe guard carry nothing in it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf

from hoistwright.machines.lifting_platform.assembly.places import CORNERS, ENDS, SIDES
from hoistwright.machines.lifting_platform.frames.loadings import Loading
from hoistwright.machines.lifting_platform.layout.heights import Heights
from hoistwright.machines.lifting_platform.layout.plan import SKIRT_MM
from hoistwright.model.frame import (
    Beam,
    Flat,
    Frame,
    Link,
    Load,
    LoadCase,
    Node,
    Panel,
    Support,
    beam_through,
    nearest,
    node,
    stations,
)
from hoistwright.model.placement import X, Z

NEAREST_NODES_MM = 10.0  # a shorter element would only spoil the solver's accuracy


def platform_frame(z: Heights, loadings: Sequence[Loading]) -> Frame:
    deck, mast = _Deck(z, loadings), _Mast(z)
    cases = (
        LoadCase(loading.name, loading.design, (*deck.loads(loading), *mast.loads(loading)))
        for loading in loadings
    )
    return Frame(
        role="platform-frame",
        beams=(*mast.beams(), *deck.beams()),
        links=(*mast.links(), *deck.links()),
        panels=tuple(mast.panels()),
        supports=tuple(mast.supports()),
        cases=tuple(cases),
    )


class _Mast:
    def __init__(self, z: Heights) -> None:
        self.z, self.beam_y = z, z.plan.beam_y
        self.faces = [("long", (-1, j), (1, j)) for _, j in SIDES]
        self.faces += [("short", (i, -1), (i, 1)) for _, i in ENDS]

    def _on_leg(self, i: int, j: int, height: float) -> Node:
        return node(i * self.z.plan.leg_x, j * self.z.plan.leg_y, height)

    def _on_sheave_beam(self, x: float, j: int) -> Node:
        return node(x, j * self.beam_y, self.z.mast_axle)

    def beams(self) -> Iterator[Beam]:
        z, leg, sheaves = self.z, self.z.parts.mast.leg, self.z.parts.sheaves
        heights = (z.lower_row, z.mast_axle, z.upper_row, z.leg_top)
        for _, i, j in CORNERS:
            yield beam_through("leg", leg, X, (self._on_leg(i, j, height) for height in heights))
        for name, *legs in self.faces:
            for row in (z.lower_row, z.upper_row):
                yield beam_through(
                    f"{name}-strut", leg, Z, (self._on_leg(*corner, row) for corner in legs)
                )
        flat, xs = Flat(sheaves.beam_depth_mm, sheaves.beam_mm), (z.plan.leg_x, z.plan.axle_x)
        for _, j in SIDES:
            nodes = (self._on_sheave_beam(i * x, j) for x in xs for _, i in ENDS)
            yield beam_through("sheave-beam", flat, Z, nodes)

    def links(self) -> Iterator[Link]:
        z = self.z
        for _, i, j in CORNERS:
            yield Link(self._on_leg(i, j, z.mast_axle), self._on_sheave_beam(i * z.plan.leg_x, j))

    def panels(self) -> Iterator[Panel]:
        low, high, leg = self.z.lower_row, self.z.upper_row, self._on_leg
        for name, first, second in self.faces:
            corners = (leg(*first, low), leg(*second, low), leg(*second, high), leg(*first, high))
            yield Panel(f"{name}-panel", self.z.parts.mast.panel_mm, corners)

    def supports(self) -> Iterator[Support]:
        """One of two opposite wheels stands for both. The falls leave nothing for "rest"."""
        rows = {1: ("upper", self.z.upper_row), -1: ("lower", self.z.lower_row)}
        for corner, i, j in CORNERS:
            row, height = rows[i]
            yield Support(f"wheel-{corner}-end-{row}", self._on_leg(i, j, height), ("x",))
            row, height = rows[j]
            yield Support(f"wheel-{corner}-side-{row}", self._on_leg(i, j, height), ("y",))
        yield Support("rest", self._on_leg(1, 1, self.z.lower_row), ("z",))

    def loads(self, loading: Loading) -> Iterator[Load]:
        """Each axle is a simple beam on the two sheave beams, and its sheaves overhang."""
        plan = self.z.plan
        for _, i, j in CORNERS:
            share = sum(0.5 + side * j * plan.rope_y / (2 * self.beam_y) for side in loading.sides)
            seat, force = self._on_sheave_beam(i * plan.axle_x, j), share * loading.fall
            yield Load(seat, (-i * force, 0, force), seat)


class _Deck:
    def __init__(self, z: Heights, loadings: Sequence[Loading]) -> None:
        self.z, plan, deck = z, z.plan, z.parts.deck
        self.girder_z = z.girder + deck.girder.h_mm / 2
        self.level = z.girder + deck.girder.h_mm + deck.stringer.h_mm / 2
        self.edge_x = plan.deck_length / 2 - SKIRT_MM - deck.stringer.b_mm / 2
        width = plan.deck_width - 2 * SKIRT_MM - deck.stringer.b_mm
        self.ys = [width * (n / (deck.stringers - 1) - 0.5) for n in range(deck.stringers)]
        wanted = [x for _, i in ENDS for x in (i * plan.leg_x, i * self.edge_x)]
        wanted += [self._within(loading.offset_mm[0]) for loading in loadings]
        self.xs = _apart([*wanted, 0])
        self.girder_ys = _apart([plan.leg_y, -plan.leg_y, *self.ys])
        self.crossings = [node(i * plan.leg_x, y, self.level) for _, i in ENDS for y in self.ys]

    def _within(self, x: float) -> float:
        return max(-self.edge_x, min(x, self.edge_x))

    def beams(self) -> Iterator[Beam]:
        deck, level = self.z.parts.deck, self.level
        for _, i in ENDS:
            x, edge_x = i * self.z.plan.leg_x, nearest(self.xs, i * self.edge_x)
            nodes = (node(x, y, self.girder_z) for y in self.girder_ys)
            yield beam_through("girder", deck.girder, Z, nodes)
            nodes = (node(edge_x, y, level) for y in self.ys)
            yield beam_through("edge-beam", deck.stringer, Z, nodes)
        for y in self.ys:
            yield beam_through("stringer", deck.stringer, Z, (node(x, y, level) for x in self.xs))

    def links(self) -> Iterator[Link]:
        for _, i, j in CORNERS:
            x, y = i * self.z.plan.leg_x, j * self.z.plan.leg_y
            yield Link(node(x, y, self.z.leg_top), node(x, y, self.girder_z))
        for x, y, level in self.crossings:
            yield Link(node(x, nearest(self.girder_ys, y), self.girder_z), (x, y, level))

    def loads(self, loading: Loading) -> Iterator[Load]:
        """The load stands on two bearers, a stringer's pitch apart if the deck has room for that.

        The plate spreads the push, and the platform's weight, over all stringers.
        """
        top, count = self.z.deck, len(self.crossings)
        spread = (loading.push[0] / count, loading.push[1] / count, -loading.own_weight / count)
        for crossing in self.crossings:
            yield Load(crossing, spread, (crossing[0], crossing[1], top))
        (x, y), pitch = loading.offset_mm, self.ys[1] - self.ys[0]
        half_gauge = max(min(pitch / 2, self.ys[-1] - abs(y)), 0)
        for bearer in (y - half_gauge, y + half_gauge):
            low, high = next((pair for pair in pairwise(self.ys) if bearer < pair[1]), self.ys[-2:])
            share = (bearer - low) / pitch
            for stringer, part in ((low, 1 - share), (high, share)):
                on_stringer = node(nearest(self.xs, x), stringer, self.level)
                yield Load(on_stringer, (0, 0, -part * loading.payload / 2), (x, stringer, top))


def _apart(marks: Sequence[float]) -> list[float]:
    return stations(marks, longest_mm=inf, nearest_mm=NEAREST_NODES_MM)
