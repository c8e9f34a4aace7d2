"""Reads what was typed for a key that holds a list: of quantities, or of tables."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Callable, Mapping

from hoistwright.calc import Value, given
from hoistwright.inputs.errors import RefusedError, advice, quoted
from hoistwright.inputs.fields import read_field
from hoistwright.inputs.quantities import example, written, written_count
from hoistwright.inputs.schema import Key, Listed, ListEntry

LONGEST_TEXT = 10_000


def read_key(key: Key, raw: object) -> Value | str:
    """What was typed for any key."""
    return read_list(key, raw) if key.entries else read_field(key, raw)


def read_list(key: Key, raw: object) -> Listed:
    """From a TOML array, or from text: an array as `--set` passes it, or a plain list."""
    assert key.entries
    typed = _split(key, raw) if isinstance(raw, str) else raw
    if not isinstance(typed, list | tuple):
        raise RefusedError(f"{quoted(raw)} is not a list; write it such as {example(key)}")
    if not key.entries[0] <= len(typed) <= key.entries[1]:
        found = "1 entry" if len(typed) == 1 else f"{len(typed)} entries"
        raise RefusedError(f"has {found}, but takes {written_count(key.entries)}")

    entries, causes = [], []
    for n, each in enumerate(typed, start=1):
        try:
            entries.append(_entry(key, n, each, read_field))
        except RefusedError as refusal:
            causes += [f"entry {n}: {cause}" for cause in refusal.args]
    if causes:
        raise RefusedError(*causes)
    return Listed(tuple(entries))


def default_list(key: Key, default: tuple[object, ...]) -> Listed:
    numbered = enumerate(default, start=1)
    return Listed(tuple(_entry(key, n, each, default_field) for n, each in numbered))


def default_field(key: Key, default: object) -> Value | str:
    """A default is a bare figure in its key's unit, or text."""
    if isinstance(default, int | float):
        return given(key.name, default, key.unit or "")
    return read_field(key, default)


def _entry(key: Key, n: int, raw: object, read: Callable[[Key, object], Value | str]) -> ListEntry:
    id = f"{key.name}_{n}"
    if not key.columns:
        return _renamed(read(key.entry, raw), id)
    if not isinstance(raw, Mapping):
        raise RefusedError(f"{quoted(raw)} is not a table; write it such as {example(key.entry)}")

    columns = {column.name.casefold(): column for column in key.columns}
    stated = {name.casefold(): cell for name, cell in raw.items()}
    causes = [_unknown_cause(name, key) for name in stated if name not in columns]
    if len(stated) < len(raw):
        causes.append("gives a key twice")
    table = {}
    for folded, column in columns.items():
        try:
            if folded in stated:
                cell = read(column, stated[folded])
            elif column.default is not None:
                cell = default_field(column, column.default)
            else:
                raise RefusedError(f"is missing; add {column.name} = {example(column)}")
            table[column.name] = _renamed(cell, f"{id}.{column.name}")
        except RefusedError as refusal:
            causes.append(f"{column.name}: {refusal}")
    if causes:
        raise RefusedError(*causes)
    return table


def _renamed(value: Value | str, id: str) -> Value | str:
    return Value(value, id, value.unit) if isinstance(value, Value) else value


def _unknown_cause(name: str, key: Key) -> str:
    known = [column.name for column in key.columns]
    return f"{quoted(name)} is not a known key; {advice(name, known)}"


def _split(key: Key, text: str) -> object:
    if len(text) > LONGEST_TEXT:
        raise RefusedError(f"is too long for a list, at over {LONGEST_TEXT} signs")
    text = " ".join(text.split())
    if (array := _toml_array(text)) is not None:
        return array
    if key.columns:
        raise RefusedError(
            f"{quoted(text)} is not a TOML array of tables; write it such as {example(key)}"
        )
    # A shell may have taken the quotes out of an array, or only some of them.
    if text.startswith("[") and text.endswith("]"):
        text = text[1:-1]
    if ";" not in text and (pair := re.search(r"([0-9.]*[0-9]),([0-9][0-9.]*)", text)):
        raise RefusedError(_comma_cause(key, text, *pair.groups()))
    entries = [_unquoted(entry.strip()) for entry in text.split(";" if ";" in text else ",")]
    return entries if entries[-1] else entries[:-1]


def _unquoted(entry: str) -> str:
    """A mark that follows a figure and closes no quotation means feet or inches."""
    return entry if re.fullmatch(r"""([^"'].*)?\d["']+""", entry) else entry.strip(" \"'")


def _toml_array(text: str) -> object | None:
    """Bare numbers are left to the plain list, since TOML reads [1,5] as two without a doubt."""
    if not re.match(r"""\[(.*["'{]| ?\])""", text):
        return None
    try:
        array: object = tomllib.loads(f"array = {text}")["array"]
        repr(array)  # fails on a number that is too long to be put into a message
    except (ValueError, RecursionError):
        return None
    return array


def _comma_cause(key: Key, text: str, before: str, after: str) -> str:
    two = "; ".join(written(n, key) for n in (1.5, 20))
    return (
        f"{quoted(text)} is ambiguous: is {quoted(f'{before},{after}')} one number or two? "
        f'Use a decimal point, or put semicolons between the entries, such as "{two}"'
    )
