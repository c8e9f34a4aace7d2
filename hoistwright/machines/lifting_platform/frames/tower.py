"""The tower as a frame: posts, ring, braces and floor ties, each on its own centre line."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import dist

from hoistwright.machines.lifting_platform.assembly.places import ENDS, SIDES, Guide, guides
from hoistwright.machines.lifting_platform.frames.loadings import Loading
from hoistwright.machines.lifting_platform.layout.heights import Heights
from hoistwright.machines.lifting_platform.layout.route import route
from hoistwright.model.frame import (
    Beam,
    Frame,
    Link,
    Load,
    LoadCase,
    Node,
    Support,
    beam_through,
    node,
)
from hoistwright.model.placement import Vector, X, Y, Z, added, scaled

STROKE = (("bottom", 0.0), ("middle", 0.5), ("top", 1.0))


def tower_frame(z: Heights, loadings: Sequence[Loading]) -> Frame:
    """Its own weight is left out, as it is in the checks."""
    rails = tuple(guides(z.plan))
    lifts = {name: share * z.plan.lift for name, share in STROKE}
    rows = [row + lift for row in (z.lower_row, z.upper_row) for lift in lifts.values()]
    beams, links = [*_ring(z, rails), *_ties(z, rails)], []
    for guide in rails:
        role = "end-post" if guide.at_end else "side-post"
        nodes = (_on_post(z, guide, height) for height in (z.sill, *rows, z.post_top))
        beams.append(beam_through(role, z.parts.tower.post, guide.out, nodes))
        links.append(Link(_on_post(z, guide, z.post_top), _over_post(z, guide)))
    for brace, arms in _braces(z, rails):
        beams.append(brace)
        links += arms

    on_drum, on_sheave = route(z, 1).lead
    lead = scaled(added(on_drum, scaled(on_sheave, -1)), 1 / dist(on_drum, on_sheave))
    cases = []
    for loading in loadings:
        ropes = tuple(_rope_loads(z, loading, lead))
        for name, lift in lifts.items():
            loads = (*_wheel_loads(z, rails, loading, lift), *ropes)
            cases.append(LoadCase(f"{loading.name}, {name}", loading.design, loads))
    return Frame(
        role="base-frame",
        beams=tuple(beams),
        links=tuple(links),
        supports=tuple(_foot(z, guide) for guide in rails),
        cases=tuple(cases),
    )


def _on_post(z: Heights, guide: Guide, height: float) -> Node:
    return node(*guide.point(z.plan.reach + z.parts.tower.post.h_mm / 2, height))


def _over_post(z: Heights, guide: Guide) -> Node:
    return node(*guide.point(z.plan.ring_x - z.plan.leg_x, z.ring_centre))


def _foot(z: Heights, guide: Guide) -> Support:
    """A hinge that cannot twist. Across its sill, only one of two tied posts is held."""
    foot = _on_post(z, guide, z.sill)
    if sum(guide.out) < 0:
        return Support(guide.name, foot, ("x", "y", "z", "rz"))
    return Support(guide.name, foot, ("y" if guide.at_end else "x", "z", "rz"))


def _ties(z: Heights, rails: Sequence[Guide]) -> Iterator[Beam]:
    """Each runs from a post's foot to the opposite one; their crossings are left out."""
    for guide in rails:
        if sum(guide.out) > 0:
            x, y, level = foot = _on_post(z, guide, z.sill)
            role, opposite = (
                ("long-tie", (-x, y, level)) if guide.at_end else ("middle-tie", (x, -y, level))
            )
            yield beam_through(role, z.parts.tower.tie, Z, (foot, opposite))


def _ring(z: Heights, rails: Sequence[Guide]) -> Iterator[Beam]:
    plan, ring, level = z.plan, z.parts.tower.ring, z.ring_centre

    def heads(out: Vector) -> list[Node]:
        return [_over_post(z, guide) for guide in rails if guide.out == out]

    ends = (
        ("ring-beam-winch-end", -1, (plan.rope_y,)),
        ("ring-beam-far-end", 1, (0, plan.rocker_stop_y)),
    )
    for role, i, loaded in ends:
        nodes = [
            node(i * plan.ring_x, j * y, level) for y in (plan.ring_y, *loaded) for _, j in SIDES
        ]
        yield beam_through(role, ring, Z, nodes + heads((i, 0, 0)))
    for _, j in SIDES:
        corners = [node(i * plan.ring_x, j * plan.ring_y, level) for _, i in ENDS]
        yield beam_through("ring-beam-side", ring, Z, corners + heads((0, j, 0)))


def _braces(z: Heights, rails: Sequence[Guide]) -> Iterator[tuple[Beam, list[Link]]]:
    """The short length of post between a brace's end and its sill or cap counts as rigid."""
    tower, (low, high) = z.parts.tower, z.brace_ends
    beyond = z.plan.brace_reach
    for out in (X, Y, scaled(X, -1), scaled(Y, -1)):
        first, second = sorted((guide for guide in rails if guide.out == out), key=lambda g: g.leg)
        start, end = node(*first.point(beyond, low)), node(*second.point(beyond, high))
        arms = [Link(_on_post(z, first, z.sill), start), Link(_on_post(z, second, z.post_top), end)]
        role = "end-brace" if first.at_end else "side-brace"
        yield Beam(role, tower.brace, out, (start, end)), arms


def _wheel_loads(
    z: Heights, rails: Sequence[Guide], loading: Loading, lift: float
) -> Iterator[Load]:
    """In each direction, two wheels of each row bear."""
    lopsided = 2 * loading.fall * z.plan.rope_y * sum(loading.sides)
    for axis, rope_moment in ((0, 0.0), (1, lopsided)):
        push = loading.push[axis]
        overturning = loading.payload * loading.offset_mm[axis] - rope_moment
        upper = (overturning + push * (z.deck - z.lower_row)) / z.parts.row_spacing_mm
        for row, force in ((z.upper_row, upper), (z.lower_row, push - upper)):
            for guide in rails:
                if guide.out[axis] * force > 0:
                    on_post = _on_post(z, guide, row + lift)
                    yield Load(on_post, scaled(guide.out, abs(force) / 2), on_post)


def _rope_loads(z: Heights, loading: Loading, lead: Vector) -> Iterator[Load]:
    """`lead` points from a head sheave to its drum. A lone rope pulls the rocker onto a stop."""
    plan, force = z.plan, loading.rope

    def on_pin(y: float, down: float) -> Load:
        on_ring = node(plan.ring_x, y, z.ring_centre)
        return Load(on_ring, (0, 0, -down), (plan.fall_x, y, z.ring_centre))

    for j in loading.sides:
        y = j * plan.rope_y
        pull = scaled(added(lead, (0, 0, -1)), force)
        yield Load(node(-plan.ring_x, y, z.ring_centre), pull, (-plan.head_x, y, z.head_axle))
    if len(loading.sides) == 1:
        on_stop = force * plan.rope_y / plan.rocker_stop_y
        yield on_pin(loading.sides[0] * plan.rocker_stop_y, on_stop)
        yield on_pin(0, force - on_stop)
    else:
        yield on_pin(0, 2 * force)
