"""The crane's load cases, from its duty, its factors and the masses and sizes of its parts."""

from __future__ import annotations

from collections.abc import Iterator
from math import dist

from hoistwright.calc import GRAVITY
from hoistwright.machines.jib_crane.frame.members import Members, middle, size
from hoistwright.machines.jib_crane.layout.measure import RIDING, WINDAGE
from hoistwright.machines.jib_crane.sizing.case import ACCIDENT, MIN_LOAD_AREA
from hoistwright.model.frame import Load, LoadCase, shares
from hoistwright.model.placement import Vector, X, Y, added, scaled

RATED = "rated load alone, at full reach"
AT_REST = "all weights at rest"
LIFTING = "lifting in service"
UPRIGHT = "design weights"
ROPED = "design weights with the rope's pull"
ALONG = "design weights, horizontal forces along the jib"
ACROSS = tuple(
    f"design weights, horizontal forces to the {side}, trolley {place}"
    for place in ("out", "in")
    for side in ("left", "right")
)
STORM_ALONG = "storm along the jib"
STORM_ACROSS = ("storm to the left", "storm to the right")
DOWN: Vector = (0, 0, -1)
SIDEWAYS: tuple[Vector, Vector] = (Y, (0, -1, 0))


def load_cases(crane: Members) -> Iterator[LoadCase]:
    design, loads = crane.solution.design, _Loads(crane)
    factor, Q = design.factors, design.quantity("rated_load")
    dead, wind = factor["gamma.dead"], factor["gamma.wind"]
    hoisting = factor["gamma.hoist_base"] + factor["gamma.hoist_slope"] * design.quantity(
        "lift_speed"
    )
    dynamic, payload, trolley = hoisting * factor["gamma.travel"], Q * GRAVITY, loads.trolley_weight
    working = dynamic * (factor["gamma.load"] * payload + dead * trolley)
    tested = dead * (1 + hoisting) / 2 * (factor["load.test_factor"] * payload + trolley)
    braked = ACCIDENT * crane.solution.sizing.values["load.stop_factor"] * (payload + trolley)
    force, outdoor, out = max(working, tested, braked), design.duty["outdoor"] == "yes", crane.reach
    q, q_storm = (wind * outdoor * factor[f"wind.{key}"] for key in ("pressure", "storm_pressure"))
    load_area = max(factor["wind.load_area"] * Q, MIN_LOAD_AREA)
    horizontal = factor["load.side_share"] * force + q * factor["wind.shape"] * load_area

    def weights(k: float, on_wheels: float, k_column: float, hook: float = out) -> list[Load]:
        return [
            *loads.wheels(scaled(DOWN, on_wheels), hook),
            *loads.jib(k),
            *loads.column(k_column),
        ]

    def pushed(towards: Vector, hook: float = out) -> tuple[Load, ...]:
        vertical = weights(dead * dynamic, force, dead, hook)
        return (
            *vertical,
            *loads.wheels(scaled(towards, horizontal), hook),
            *loads.wind(q, towards, hook),
        )

    yield LoadCase(RATED, False, tuple(loads.wheels(scaled(DOWN, payload), out)))
    for name, k in ((AT_REST, 1.0), (LIFTING, hoisting)):
        yield LoadCase(name, False, tuple(weights(k, k * (payload + trolley), 1)))
    vertical = weights(dead * dynamic, force, dead)
    yield LoadCase(UPRIGHT, True, tuple(vertical))
    if crane.twin:
        yield LoadCase(ROPED, True, (*vertical, *loads.rope()))
    yield LoadCase(ALONG, True, pushed(X))
    places = ((towards, hook) for hook in (out, crane.inner) for towards in SIDEWAYS)
    for name, (towards, hook) in zip(ACROSS, places, strict=True):
        yield LoadCase(name, True, pushed(towards, hook))
    if outdoor:
        empty = weights(dead, dead * trolley, dead)
        for name, towards in zip((STORM_ALONG, *STORM_ACROSS), (X, *SIDEWAYS), strict=True):
            yield LoadCase(name, True, (*empty, *loads.wind(q_storm, towards, out)))


class _Loads:
    """Each part's mass counts as lying in the middle of the box round it."""

    def __init__(self, crane: Members) -> None:
        self.crane, root = crane, crane.solution.model.root
        jib = next(child.item for child in root.children if child.role == "jib")
        self.groups = {child.role: child for child in jib.children}
        riding = sum(child.item.mass_kg for child in jib.children if child.role in RIDING)
        self.trolley_weight = riding * GRAVITY
        self._column_weight = (root.mass_kg - jib.mass_kg) * GRAVITY
        self._jib_weights: list[Load] = []
        for path, item, _ in jib.parts():
            weight = scaled(DOWN, item.mass_kg * GRAVITY)
            if path.startswith("frame/beam"):
                self._jib_weights += self._along_beams(weight)
            elif path.partition("/")[0] not in RIDING:
                self._jib_weights += self._on_beams(weight, middle(crane.box(f"jib/{path}")))
        self._jib_weights = _gathered(self._jib_weights)

    def wheels(self, force: Vector, hook: float) -> Iterator[Load]:
        """The wheels bear on the lower flanges, in the planes of the webs."""
        crane = self.crane
        for x in crane.axles(hook):
            yield from self._on_beams(
                scaled(force, 0.5), (x, 0, crane.underside + crane.section.tf_mm)
            )

    def jib(self, k: float) -> Iterator[Load]:
        return (load._replace(force_n=scaled(load.force_n, k)) for load in self._jib_weights)

    def column(self, k: float) -> Iterator[Load]:
        return self._along_column(scaled(DOWN, k * self._column_weight))

    def wind(self, pascals: float, towards: Vector, hook: float) -> Iterator[Load]:
        """The wind meets the areas that the crane shows from beside, whichever way it blows."""
        crane, factor = self.crane, self.crane.solution.design.factors
        on_jib, on_tube = (
            scaled(towards, 1e-6 * pascals * factor[f"wind.{key}"])
            for key in ("jib_shape", "shape")
        )
        diameter, _, height = size(crane.box("column/tube"))
        yield from self._along_column(scaled(on_tube, diameter * height))
        yield from self._along_beams(
            scaled(on_jib, (crane.xs[-1] - crane.xs[0]) * crane.section.h_mm)
        )
        web = crane.box(f"jib/frame/leg-web{crane.side}")
        height = size(web)[2]
        leg_area = crane.leg_depth(middle(web)[2]) * height
        yield from self._on_beams(scaled(on_jib, leg_area), (crane.panel, 0, middle(web)[2]))
        for role in (role for role in WINDAGE if role in self.groups):
            box = self.groups[role].item.bounds_at(self.groups[role].at)
            (length, _, height), (x, _, z) = size(box), middle(box)
            # What hangs beneath the trolley passes its force on at the wheels.
            if role in RIDING:
                yield from self.wheels(scaled(on_jib, length * height), hook)
            else:
                yield from self._on_beams(scaled(on_jib, length * height), (x, 0, z))

    def rope(self) -> Iterator[Load]:
        """The rope runs from the drum's top round the tip sheave, and back to its socket."""
        crane = self.crane
        pull = crane.solution.sizing.values["rope.dynamic_force"]
        x, _, z = self.groups["tip-sheave"].at.origin
        socket = self.groups["socket"].at.origin
        drum = (0, 0, crane.box("jib/rope").high[2])
        for start, end in ((drum, (x, 0, 2 * z - socket[2])), (socket, (x, 0, socket[2]))):
            force = scaled(added(end, scaled(start, -1)), pull / dist(start, end))
            yield from self._on_beams(force, start)
            yield from self._on_beams(scaled(force, -1), end)

    def _on_beams(self, force: Vector, place: Vector) -> Iterator[Load]:
        """Twin beams share a weight by the lever rule, and a horizontal force equally."""
        crane, (x, y, z) = self.crane, place
        for web in crane.ys:
            share = (1 + y / web) / 2 if crane.twin else 1
            point = (x, web if crane.twin else y, z)
            yield Load(crane.on_beam(x, web), scaled(force, share), point)

    def _along_beams(self, force: Vector) -> Iterator[Load]:
        crane = self.crane
        length = crane.xs[-1] - crane.xs[0]
        for x, share in zip(crane.xs, shares(crane.xs), strict=True):
            yield from self._on_beams(scaled(force, share / length), (x, 0, crane.axis))

    def _along_column(self, force: Vector) -> Iterator[Load]:
        heights = [z for _, _, z in self.crane.column]
        for node, share in zip(self.crane.column, shares(heights), strict=True):
            yield Load(node, scaled(force, share / (heights[-1] - heights[0])), node)


def _gathered(weights: list[Load]) -> list[Load]:
    """Each node gets one load that pulls down and one that pulls up, at the centres of theirs."""
    groups: dict[tuple[Vector, bool], list[Load]] = {}
    for load in weights:
        if load.force_n[2]:
            groups.setdefault((load.node, load.force_n[2] > 0), []).append(load)
    gathered = []
    for (node, _), loads in groups.items():
        total = sum(load.force_n[2] for load in loads)
        x, y = (sum(load.force_n[2] * load.at[n] for load in loads) / total for n in (0, 1))
        gathered.append(Load(node, (0, 0, total), (x, y, node[2])))
    return gathered
