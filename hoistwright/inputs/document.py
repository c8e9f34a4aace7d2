"""Turns a design file into entries that know their line."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from hoistwright.inputs.errors import (
    Place,
    Problem,
    RefusedError,
    nearest,
    quoted,
    refused_at,
)
from hoistwright.inputs.numbers import read_inches, unmistakable
from hoistwright.inputs.quantities import toml_float
from hoistwright.inputs.text import decoded, depends_on_code_page

SECTIONS = ("title", "duty", "fixed", "factors", "catalog")
MAX_BYTES, MAX_LINES, MAX_LINES_OF_A_KEY = 100_000, 2000, 200
_CODE_PAGE = "has letters that differ between code pages; save the file with the encoding UTF-8"


@dataclass(frozen=True)
class Entry:
    """`key` is dotted and starts with its section, such as "fixed.rope.diameter"."""

    key: str
    raw: object
    place: Place

    @property
    def is_setting(self) -> bool:
        """Given beside a file, not in it."""
        return self.place.line is None


@dataclass
class Document:
    """`entries` are by key in lower case. `unread` holds the keys of lines that are not TOML."""

    entries: dict[str, Entry] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    unread: set[str] = field(default_factory=set)
    _lists: dict[str, list[dict[str, object]]] = field(default_factory=dict)

    def add(self, entry: Entry) -> None:
        if (first := self.entries.setdefault(entry.key.casefold(), entry)) is not entry:
            cause = f"is given twice, first on line {first.place.line}"
            self.problems.append(Problem(entry.place, entry.key, cause))

    def add_table(self, key: str, place: Place) -> dict[str, object]:
        """The table that a header such as [[duty.loads]] opens, as the next entry of its list."""
        if key not in self._lists:
            self.add(Entry(key, self._lists.setdefault(key, []), place))
        self._lists[key].append({})
        return self._lists[key][-1]


def read_document(path: Path) -> Document:
    """Parses statement by statement: tomllib tells no key's line, and stops at the first error."""
    document, section, known_section = Document(), "", True
    table: dict[str, object] | None = None
    with refused_at(Place(str(path))):
        lines, is_guess = _lines(path)
        statements = _statements(lines)
    for line, text, parsed in statements:
        place = Place(str(path), line)
        if listed := re.fullmatch(r"\s*\[\[\s*(duty\.[\w-]+)\s*\]\]\s*(#.*)?", text.casefold()):
            section, known_section = listed[1], True
            table = document.add_table(section, place)
        elif text.lstrip().startswith("["):
            section, table = _section(text, parsed), None
            if not (known_section := section.partition(".")[0] in SECTIONS):
                document.problems.append(Problem(place, "", _section_cause(text)))
                document.unread.add("duty")
        elif isinstance(parsed, Exception) or (is_guess and depends_on_code_page(str(parsed))):
            name, cause = (
                _syntax_cause(text, parsed)
                if isinstance(parsed, Exception)
                else (next(_flattened(parsed, ""))[0], _CODE_PAGE)
            )
            key = f"{section}.{name}" if section and name else name
            document.problems.append(Problem(place, key, cause))
            document.unread.add(key.casefold())
        elif table is not None:
            for name in parsed.keys() & table.keys():
                document.problems.append(Problem(place, f"{section}.{name}", "is given twice"))
            table |= parsed
        elif known_section:
            for key, raw in _flattened(parsed, section):
                document.add(Entry(key, raw, place))
    return document


def _lines(path: Path) -> tuple[list[str], bool]:
    """With whether their encoding is a guess."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise RefusedError(f"can't be read: {error.strerror}") from error
    if len(data) > MAX_BYTES:
        raise RefusedError(f"is too large for a design file, at over {MAX_BYTES} bytes")
    text, is_guess = decoded(data)
    text = re.sub("[\u00a0\u202f]", " ", text)  # word processors put in no-break spaces
    if len(lines := re.split(r"\r\n|\r|\n", text)) > MAX_LINES:
        raise RefusedError(f"is too long for a design file, at over {MAX_LINES} lines")
    return lines, is_guess


def _statements(lines: list[str]) -> list[tuple[int, str, dict[str, object] | Exception]]:
    """Each statement's first line number and text, and what TOML makes of it."""
    start, found = 0, []
    for end in range(1, len(lines) + 1):
        if end - start > MAX_LINES_OF_A_KEY:
            cause = f"line {start + 1} opens a list or text that runs on for over"
            raise RefusedError(f"{cause} {MAX_LINES_OF_A_KEY} lines; is it closed?")
        parsed = _parsed("\n".join(lines[start:end]) + "\n")
        if isinstance(parsed, Exception) and _runs_on(lines[start], parsed) and end < len(lines):
            continue
        found.append((start + 1, lines[start], parsed))
        start = end
    return found


def _parsed(text: str) -> dict[str, object] | Exception:
    """Typographic quotes count as plain ones, where it is no TOML with them."""
    doubles = re.sub("[“”„«»]", '"', text)
    for attempt in dict.fromkeys((text, doubles, re.sub("[‘’‚]", "'", doubles))):
        try:
            parsed = tomllib.loads(attempt, parse_float=toml_float)
            repr(parsed)  # fails on a number too long for a message
        except (ValueError, RecursionError) as error:
            failure = error
        else:
            return parsed
    return failure


def _runs_on(first_line: str, error: Exception) -> bool:
    opens = re.search(r"""=\s*(\[|\{|"{3}|'{3})""", first_line)
    return bool(opens) and "end of document" in str(error)


def _section(text: str, parsed: Mapping[str, object] | Exception) -> str:
    if isinstance(parsed, Exception) or text.lstrip().startswith("[["):
        return ""
    return next(_flattened(parsed, ""))[0].casefold()


def _section_cause(text: str) -> str:
    header = text.partition("#")[0].strip()
    if close := nearest(header.strip("[] "), SECTIONS):
        return f"{quoted(header)} is not a section; did you mean [{close}]?"
    return f"{quoted(header)} is not one of the sections [{'], ['.join(SECTIONS)}]"


def _syntax_cause(text: str, error: Exception) -> tuple[str, str]:
    """The key that the line seems to give, and what is wrong with it."""
    match = re.match(r"\s*([A-Za-z0-9_.-]{1,80})\s*[=:]([^#]*)", text)
    if match and not re.search(r"[\[{\\]", match[2]):
        name, value = match[1], match[2].strip()
        if inches := read_inches(re.sub(r'^"(.*)"$', r"\1", value)):
            value = f"{unmistakable(inches)} in"  # an inch mark would end the text
        elif not re.fullmatch(r"[0-9.,]+\W+", value):  # there too, a quotation mark is a unit
            value = value.strip("\"'“”„‘’«»")
        mended = f"{name} = {quoted(value)}"
        if value and mended != text.strip() and '"' not in value:
            return name, f"is not valid TOML; write the line as {mended}"
    if match and "\\" in match[2]:
        return match[1], "has a backslash, which TOML takes for a code; write / in a path"
    reason = re.sub(r" \(at .*\)$", "", str(error))[:100]
    return match[1] if match else "", f"{quoted(text.strip())} is not valid TOML: {reason}"


def _flattened(table: Mapping[str, object], prefix: str) -> Iterator[tuple[str, object]]:
    for name, raw in table.items():
        key = f"{prefix}.{name}" if prefix else name
        if isinstance(raw, dict) and raw and key.count(".") < 10:
            yield from _flattened(raw, key)
        else:
            yield key, raw
