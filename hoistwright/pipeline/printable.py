"""Refuses text that sheets and reports would show as boxes, or backwards."""

from __future__ import annotations

from collections.abc import Iterator

from hoistwright.inputs.errors import DesignError, Place, Problem, quoted
from hoistwright.outputs.font import can_print
from hoistwright.outputs.results import Json

PRINTED_KINDS = ("dxf", "pdf", "report", "page")
# What names an entry of a list in the results.
_NAMES = ("id", "number")


def require_printable(results: Json, note: str = "") -> None:
    """A design's results hold all of the user's text. Each letter is blamed once, at its source."""
    # The report only quotes the tables' file names and headings, and elides what it must.
    texts = _texts({**results, "catalog": None, "--note": note}, ())
    problems, blamed = [], set[str]()
    for path, text in texts:
        lacking = [] if text.isascii() else [x for x in dict.fromkeys(text) if not can_print(x)]
        if not blamed.issuperset(lacking):
            blamed.update(lacking)
            letters = ", ".join(f"{letter} (U+{ord(letter):04X})" for letter in lacking)
            cause = (
                f"{quoted(text)} can't be printed on sheets and reports, because of {letters}. "
                "Write it in Latin, Greek or Cyrillic letters"
            )
            problems.append(Problem(Place(""), ".".join(path), cause))
    if problems:
        raise DesignError(*problems)


def _texts(content: object, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(content, str):
        yield path, content
    elif isinstance(content, dict):
        for key, entry in content.items():
            yield from _texts(entry, path if key in ("value", "label") else (*path, key))
    elif isinstance(content, list | tuple):
        for entry in content:
            names = [entry[key] for key in _NAMES if isinstance(entry, dict) and key in entry]
            yield from _texts(entry, (*path, *names[:1]))
