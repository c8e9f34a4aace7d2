"""Finds each label a free place, with a short leader that crosses little."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count, product
from math import dist, inf

from hoistwright.model.features import Point
from hoistwright.outputs.drawings.figures import arrowhead, between, towards
from hoistwright.outputs.drawings.lettering import SMALL, Text
from hoistwright.outputs.drawings.rect import Rect
from hoistwright.outputs.drawings.space import Space
from hoistwright.outputs.drawings.symbols import Label

# A leader's directions, the neatest first.
SLANTS = tuple(
    way for rise in (60, 45, 75, 30, 15) for way in (rise, 180 - rise, 360 - rise, 180 + rise)
)
CROSSING_COST, HATCH_COST, STRIKING_COST = 7.0, 60.0, 150.0
CROWDING_COST = 40.0  # for an arrow that ends on another
MAX_TARGETS = 6


def place_label(space: Space, label: Label, targets: Sequence[Point], radius: float = 0) -> None:
    """The leader points at one of the targets, or at the circle of `radius` round it."""
    targets = sorted(targets, key=lambda point: -round(point[1], 6))[:MAX_TARGETS]
    slants = (90, 270) if label.is_datum else SLANTS
    best = (inf, targets[0], targets[0], Rect(0, 0, 0, 0))
    for step in count():
        if (length := 8 + 3 * step + step**2 / 8) > best[0]:
            break
        for target, (rank, slant) in product(targets, enumerate(slants)):
            if (cost := length + rank / 3) >= best[0]:
                continue
            tip, knee = towards(target, radius, slant), towards(target, radius + length, slant)
            left = knee[0] - (label.width if 90 < slant < 270 else 0)
            box = Rect(left, knee[1] - label.below, left + label.width, knee[1] + label.above)
            if label.is_datum:
                box = box.moved((-label.width / 2, label.below if slant == 90 else -label.above))
            if space.is_free(box.grown(1.2)):
                cost += CROSSING_COST * space.crossings(between(tip, knee, 0.5 / length), knee)
                cost += HATCH_COST * space.is_hatched(between(tip, knee, 0.5 / length))
                cost += STRIKING_COST * space.strikes_text(tip, knee)
                cost += CROWDING_COST * any(dist(tip, other) < 4 for other in space.tips)
                best = min(best, (round(cost, 6), tip, knee, box))
    _, tip, knee, box = best
    space.tips.append(tip)
    space.add(space.line_round_texts(tip, knee, "NOTES"))
    if label.is_datum:
        space.add([arrowhead(between(tip, knee, 3 / dist(tip, knee)), tip, "NOTES", 1.7)])
    else:
        space.add([arrowhead(tip, knee, "NOTES")])
    space.add(label.draw((box.left, box.bottom + label.below), knee[0] > tip[0]))
    space.reserve(box)


def place_name(space: Space, name: str, centre: Point, radius: float) -> bool:
    """Beside a hole, with no leader. False if there is no room that close."""
    for gap, slant in product((0.8, 2.0), (45, 135, 315, 225)):
        x, y = towards(centre, radius + gap, slant)
        at = (x, y + (0.8 if slant < 180 else -SMALL))
        text = Text(name, at, SMALL, "right" if 90 < slant < 270 else "left")
        if space.is_free(text.box):
            space.add([text])
            return True
    return False
