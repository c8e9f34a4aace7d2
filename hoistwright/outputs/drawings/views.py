"""Turns a view's lines and marks into a finished panel, at any scale."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from math import dist

from hoistwright.model import features as f
from hoistwright.model.features import Point, Side, View, figure
from hoistwright.outputs.drawings import symbols
from hoistwright.outputs.drawings.balloons import place_balloons
from hoistwright.outputs.drawings.dimensions import place_sizes
from hoistwright.outputs.drawings.figures import (
    Arc,
    Curve,
    Figure,
    Hatch,
    Panel,
    Path,
    arrowhead,
    between,
    extent,
)
from hoistwright.outputs.drawings.leaders import place_label, place_name
from hoistwright.outputs.drawings.lettering import LARGE, NORMAL, SMALL, Text
from hoistwright.outputs.drawings.rect import Rect, rect_around
from hoistwright.outputs.drawings.space import Space
from hoistwright.outputs.drawings.viewport import Viewport, broken, through

SCALES = (20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200)  # ISO 5455
MIN_DETAIL = 32.0
AXIS_OVERRUN = 2.0


def scale_name(scale: float) -> str:
    return f"{figure(scale)}:1" if scale >= 1 else f"1:{figure(1 / scale)}"


@dataclass(frozen=True)
class Picture:
    """A view with its lines. A detail, or a view with a `least_size` on paper, is enlarged."""

    view: View
    lines: Sequence[Curve | Hatch]
    balloons: Mapping[int, Point] = field(default_factory=dict)
    labels: Sequence[tuple[symbols.Label, Point]] = ()
    least_size: float = 0

    @cached_property
    def box(self) -> Rect:
        return extent(self.lines)

    def own_viewport(self, sheet_scale: float) -> Viewport:
        window, size = self.view.window, max(self.box.width, self.box.height)
        if not window and not self.least_size:
            return Viewport(sheet_scale)
        wanted = (self.least_size or MIN_DETAIL) / (2 * window.radius_mm if window else size)
        larger = (s for s in SCALES[::-1] if s > sheet_scale or (s == sheet_scale and not window))
        return Viewport(next((scale for scale in larger if scale >= wanted), SCALES[0]))

    def panel(self, sheet_scale: float, viewport: Viewport) -> Panel:
        window, marks = self.view.window, self.view.marks
        lines = viewport.show(through(window, self.lines) if window else self.lines, self.box)
        space = Space(extent(lines))
        space.add(lines)
        for mark in marks:
            space.add(_guide_lines(mark, viewport, space.view))
        for mark in marks:
            if isinstance(mark, f.HoleName):
                centre, radius = viewport(mark.centre), mark.radius_mm * viewport.scale
                if not place_name(space, mark.name, centre, radius):
                    place_label(space, symbols.note_label([mark.name], SMALL), [centre], radius)
        sizes = [mark for mark in marks if isinstance(mark, f.Size)]
        place_sizes(space, sizes, viewport)
        for mark in marks:
            _call_out(space, mark, viewport)
        for label, target in self.labels:
            place_label(space, label, [viewport(target)])
        targets = {position: viewport(at) for position, at in self.balloons.items()}
        place_balloons(space, targets, _balloon_sides(sizes))
        for mark in marks:
            if isinstance(mark, f.Compass):
                space.add(_compass(mark, space))
        figures = space.figures
        if title := self.view.title:
            if viewport.scale != sheet_scale:
                title += f" ({scale_name(viewport.scale)})"
            at = (space.view.centre[0], extent(figures).top + 4)
            figures.append(Text(title, at, LARGE, "centre"))
        return Panel(tuple(figures))


def sketched(sketch: f.Sketch) -> list[Curve | Hatch]:
    return [
        *(Path((*face, face[0]), "VISIBLE") for face in sketch.faces),
        *(Hatch((face,)) for face in sketch.faces),
        *(Path(line, "VISIBLE") for line in sketch.lines),
        *(Path(line, "THIN") for line in sketch.thin_lines),
        *(Arc(centre, radius, "VISIBLE") for centre, radius in sketch.circles),
    ]


def shared_viewport(pictures: Sequence[Picture], scale: float) -> Viewport:
    """That of the main view, and of the one from above, which must be broken alike."""
    if not pictures[0].view.breakable:
        return Viewport(scale)
    marks = [m for p in pictures if p.view.place in ("main", "above") for m in p.view.marks]
    return broken(scale, pictures[0].box, list(_places_to_keep(marks)))


def _balloon_sides(sizes: Sequence[f.Size]) -> list[Side]:
    sides: tuple[Side, ...] = ("above", "right", "left", "below")
    return [side for side in sides if all(size.side != side for size in sizes)] or ["above"]


def _places_to_keep(marks: Sequence[f.Mark]) -> Iterator[float]:
    for mark in marks:
        match mark:
            case f.Size() | f.Axis():
                yield from (mark.start[0], mark.end[0])
            case f.Ring() | f.Window() | f.HoleName():
                yield from (mark.centre[0] - mark.radius_mm, mark.centre[0] + mark.radius_mm)
            case f.CutLine():
                yield mark.at_mm
            case f.Note() | f.Finish() | f.Datum() | f.RunOut():
                yield mark.at[0][0]


def _axis(start: Point, end: Point) -> Path:
    overrun = AXIS_OVERRUN / dist(start, end)
    return Path((between(start, end, -overrun), between(start, end, 1 + overrun)), "CENTRE")


def _guide_lines(mark: f.Mark, viewport: Viewport, view: Rect) -> Iterator[Figure]:
    match mark:
        case f.Axis():
            yield _axis(viewport(mark.start), viewport(mark.end))
        case f.Ring():
            (x, y), radius = viewport(mark.centre), mark.radius_mm * viewport.scale
            yield _axis((x - radius, y), (x + radius, y))
            yield _axis((x, y - radius), (x, y + radius))
            if mark.kind == "pitch":
                yield Arc((x, y), radius, "CENTRE")
            elif mark.kind == "thread":
                yield Arc((x, y), radius, "THIN", 100, 270)
        case f.Window():
            yield Arc(viewport(mark.centre), mark.radius_mm * viewport.scale, "THIN")
        case f.CutLine():
            x = viewport((mark.at_mm, 0))[0]
            for y, out in ((view.top, 1), (view.bottom, -1)):
                tail, tip = (x - 7, y + 3.5 * out), (x, y + 3.5 * out)
                yield Path(((x, y + out), (x, y + 5 * out)), "VISIBLE")
                yield from (Path((tail, tip), "NOTES"), arrowhead(tip, tail, "NOTES", 0.8))
                yield Text(mark.letter, (x - 8, tail[1] - 1.75 + out / 2), NORMAL, "right")


def _compass(compass: f.Compass, space: Space) -> Iterator[Figure]:
    """In the first free place outwards from the view's lower left corner."""
    used = rect_around([(0, 0), *((13 * x, 13 * y) for _, (x, y) in compass.arrows)]).grown(2.5)
    corners = ((space.view.left - 2 * n, space.view.bottom - 2 * n) for n in count())
    x, y = next(
        at
        for at in corners
        if space.is_free(used.moved(at)) and not used.moved(at).overlaps(space.view)
    )
    for name, (dx, dy) in compass.arrows:
        tip = (x + 9 * dx, y + 9 * dy)
        yield from (Path(((x, y), tip), "NOTES"), arrowhead(tip, (x, y), "NOTES"))
        yield Text(name, (x + 12.5 * dx, y + 12.5 * dy - 1.5), NORMAL, "centre")


def _call_out(space: Space, mark: f.Mark, viewport: Viewport) -> None:
    radius = 0.0
    match mark:
        case f.Note():
            label, at, radius = symbols.note_label(mark.lines), mark.at, mark.radius_mm
        case f.Window():
            label, at, radius = symbols.note_label([mark.letter]), (mark.centre,), mark.radius_mm
        case f.Finish():
            label, at = symbols.finish_label(mark.roughness_um), mark.at
        case f.Datum():
            label, at = symbols.datum_label(mark.letter), mark.at
        case f.RunOut():
            label, at = symbols.run_out_label(mark.tolerance_mm, mark.datum), mark.at
        case _:
            return
    place_label(
        space, label, [viewport(p) for p in at if viewport.shows(p)], radius * viewport.scale
    )
