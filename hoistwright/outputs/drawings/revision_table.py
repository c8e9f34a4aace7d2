"""The revision table, which has its own room on every sheet, left of the title block."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from hoistwright.outputs.drawings.figures import Figure, Path, Record
from hoistwright.outputs.drawings.lettering import LINE_PITCH, SMALL, TINY, Text, fitted, wrapped
from hoistwright.outputs.drawings.rect import Rect
from hoistwright.outputs.drawings.revisions import Revision
from hoistwright.outputs.font import elided

NOT_RELEASED = "Not released"
LETTER_WIDTH, DATE_WIDTH, PADDING = 8.0, 21.0, 1.2
MIN_ROW, PITCH, MAX_LINES = 5.0, LINE_PITCH * TINY, 4


def revision_table(revisions: Sequence[Revision], box: Rect) -> Iterator[Figure]:
    """Read upwards, like the parts list. The oldest rows give way when it is full."""
    edges = (box.left, box.left + LETTER_WIDTH, box.right - DATE_WIDTH, box.right)
    room = edges[2] - edges[1] - 2 * PADDING
    rows: list[tuple[Revision, list[str], float]] = []
    free = box.height - MIN_ROW
    for revision in reversed(revisions):
        lines = _lines(revision.change, room)
        if (free := free - (height := max(MIN_ROW, PITCH * len(lines) + 1.4))) < 0:
            break
        rows.insert(0, (revision, lines, height))

    top = box.bottom + MIN_ROW
    yield Path(((box.left, top), (box.right, top)), "TABLES")
    for caption, left in zip(("Rev.", "Change", "Date"), edges, strict=False):
        yield Text(caption, (left + PADDING, box.bottom + 1.6), TINY)
    for revision, lines, height in rows:
        top += height
        yield Path(((box.left, top), (box.right, top)), "TABLES")
        line, when = top - 3.7, revision.date or NOT_RELEASED
        yield fitted(revision.letter, (edges[0] + PADDING, line), SMALL, LETTER_WIDTH - 2 * PADDING)
        yield fitted(when, (edges[2] + PADDING, line), SMALL, DATE_WIDTH - 2 * PADDING)
        for n, words in enumerate(lines):
            yield fitted(words, (edges[1] + PADDING, top - 3.1 - n * PITCH), TINY, room)
        attributes = zip(("REVISION", "DATE", "CHANGE"), revision, strict=True)
        yield Record("REVISION_ROW", (box.left, top - height), tuple(attributes))
    yield from (Path(((x, box.bottom), (x, top)), "TABLES") for x in edges)


def _lines(change: str, room: float) -> list[str]:
    lines = wrapped(elided(change), TINY, room)
    return lines if len(lines) <= MAX_LINES else [*lines[: MAX_LINES - 1], "and more"]
