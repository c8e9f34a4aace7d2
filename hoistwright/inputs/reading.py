"""Makes a Design from a machine's defaults, a design file and settings."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from types import MappingProxyType
from typing import Any

from hoistwright.calc import PinError, Value
from hoistwright.inputs.document import SECTIONS, Document, Entry, read_document
from hoistwright.inputs.errors import (
    DesignError,
    Place,
    Problem,
    RefusedError,
    advice,
    nearest,
    quoted,
)
from hoistwright.inputs.fields import TITLE_FIELDS
from hoistwright.inputs.lists import default_field, default_list, read_key
from hoistwright.inputs.own_tables import CATALOG_FIELDS, TableRequest, table_requests
from hoistwright.inputs.quantities import example, rounded
from hoistwright.inputs.schema import Derived, Design, Key, Schema, Title

FORMAT = 1
SETTING = Place("--set")
NO_SETTINGS: Mapping[str, object] = MappingProxyType({})


@dataclass(frozen=True)
class Reading:
    """A design, where each of its keys was given, and its file with that file's bare name."""

    design: Design
    places: Mapping[str, Place]
    name: str = ""
    tables: tuple[TableRequest, ...] = ()
    file: Path | None = None

    def blame(self, error: PinError) -> DesignError:
        key = f"fixed.{error.key}"
        place = self.places.get(key.casefold(), Place(self.design.machine))
        return DesignError(Problem(place, key, error.cause))

    def placed(self, error: DesignError) -> DesignError:
        """A machine that refuses a duty knows the key, but not its file and line."""
        machine = Place(self.design.machine)
        return DesignError(
            *(
                replace(p, place=self.places.get(p.key.casefold(), machine))
                if p.place == machine
                else p
                for p in error.problems
            )
        )


@dataclass(frozen=True)
class Statement:
    """What a design file and settings say, before it is judged.

    With no `file` it is a built-in default, whose main key need not be stated.
    """

    schema: Schema
    entries: Mapping[str, Entry] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()
    unread: frozenset[str] = frozenset()
    file: Path | None = None

    def with_settings(self, settings: Mapping[str, object], origin: Place = SETTING) -> Statement:
        """They take precedence. `origin` is what errors call them."""
        return replace(self, entries={**self.entries, **_set_entries(settings, origin)})

    def read(self) -> Reading:
        main, problems = self.schema.duty[0], list(self.problems)
        key = f"duty.{main.name}"
        if self.file and key not in self.entries and not {"duty", key} & self.unread:
            line = f"{main.name} = {example(main)}"
            cause = f"is missing, and has no default; under [duty], add {line}"
            problems.append(Problem(Place(str(self.file)), key, cause))
        reading = _validated(self.schema, self.entries, problems)
        return replace(
            reading, name=self.file.stem.strip(". ") if self.file else "", file=self.file
        )


def make_design(schema: Schema, settings: Mapping[str, object] = NO_SETTINGS) -> Design:
    """The built-in default, with settings keyed as in `--set`."""
    return Statement(schema).with_settings(settings).read().design


def file_statement(path: Path, schemas: Mapping[str, Schema]) -> Statement:
    """A design file for one of the machines in `schemas`."""
    document = read_document(path)
    schema = _header(document, schemas, Place(str(path)))
    problems, unread = tuple(document.problems), frozenset(document.unread)
    return Statement(schema, document.entries, problems, unread, path)


def read_design(
    path: Path,
    schemas: Mapping[str, Schema],
    settings: Mapping[str, object] = NO_SETTINGS,
    origin: Place = SETTING,
) -> Reading:
    return file_statement(path, schemas).with_settings(settings, origin).read()


def read_settings(texts: Iterable[str]) -> dict[str, object]:
    """From the KEY=VALUE texts of `--set`. The last of a key counts."""
    settings: dict[str, object] = {}
    for text in texts:
        key, equals, value = (part.strip() for part in text.partition("="))
        if not (key and equals):
            cause = f'{quoted(text)} is not KEY=VALUE, such as "rated_load=2 t"'
            raise DesignError(Problem(SETTING, "", cause))
        in_quotes = len(value) > 1 and value[0] == value[-1] and value[0] in "\"'"
        settings.pop(key, None)
        settings[key] = value[1:-1] if in_quotes else value
    return settings


def find_schema(name: object, schemas: Mapping[str, Schema]) -> Schema:
    if (folded := str(name).strip().casefold()) in schemas:
        return schemas[folded]
    hint = advice(str(name), schemas, mark='"')
    raise RefusedError(f"{quoted(name)} is not a machine; {hint}")


def _header(document: Document, schemas: Mapping[str, Schema], file: Place) -> Schema:
    """Takes `format` and `machine` out of the document. Without a machine no key can be judged."""
    problems = document.problems
    version, machine = (document.entries.pop(key, None) for key in ("format", "machine"))
    for key, entry, line in (
        ("format", version, f"format = {FORMAT}"),
        ("machine", machine, f'machine = "{next(iter(schemas))}"'),
    ):
        if not entry and key not in document.unread:
            problems.append(Problem(file, key, f"is missing; above all sections, add {line}"))
    if version and str(version.raw) != str(FORMAT):
        cause = f"is {quoted(version.raw)}, but this version of Hoistwright reads format {FORMAT}"
        raise DesignError(Problem(version.place, "format", cause))
    if machine:
        try:
            return find_schema(machine.raw, schemas)
        except RefusedError as refusal:
            problems.append(Problem(machine.place, "machine", str(refusal)))
    raise _together(problems)


def _set_entries(settings: Mapping[str, object], origin: Place) -> dict[str, Entry]:
    entries = {}
    for name, raw in settings.items():
        key = name if name.partition(".")[0].casefold() in SECTIONS else f"duty.{name}"
        entries[key.casefold()] = Entry(key, raw, origin)
    return entries


def _validated(schema: Schema, entries: Mapping[str, Entry], problems: list[Problem]) -> Reading:
    keyed = {"duty": schema.duty, "fixed": schema.fixed, "factors": schema.factors}
    readers = {f"title.{name}": reader for name, reader in TITLE_FIELDS.items()}
    readers |= {f"catalog.{name}": reader for name, reader in CATALOG_FIELDS.items()}
    for section, keys in keyed.items():
        readers |= {f"{section}.{key.name}": partial(read_key, key) for key in keys}
    known = {key.casefold(): key for key in readers}

    stated: dict[str, dict[str, Any]] = {section: {} for section in SECTIONS}
    for folded, entry in entries.items():
        try:
            if folded not in known:
                raise RefusedError(_unknown_cause(entry, readers, schema.machine))
            section, _, name = known[folded].partition(".")
            stated[section][name] = readers[known[folded]](entry.raw)
        except RefusedError as refusal:
            problems += [_problem(entry, cause) for cause in refusal.args]

    # What hangs on a key that was refused is not judged, since that would only echo the refusal.
    refused = {problem.key.casefold().removeprefix("duty.") for problem in problems}
    has_tables = not any(key.startswith("catalog.") for key in refused)
    tables = table_requests(stated["catalog"], entries, problems) if has_tables else ()
    unused = _stand_in(schema, stated["duty"], entries, problems, refused)
    keyed["duty"] = tuple(key for key in schema.duty if key.name not in unused)
    choices = _with_defaults(schema.duty, stated["duty"])
    for section, keys in keyed.items():
        idle = {
            k.name: k.only_with
            for k in keys
            if k.only_with
            and k.only_with[0] not in refused
            and choices[k.only_with[0]] != k.only_with[1]
        }
        keyed[section] = tuple(key for key in keys if key.name not in idle)
        for name in (name for name in stated[section] if name in idle):
            entry, (other, choice) = entries[f"{section}.{name}".casefold()], idle[name]
            cause = f'has no effect unless {other} = "{choice}"; set that, or leave it out'
            problems.append(_problem(entry, cause))
    if problems:
        raise _together(problems)

    duty = _with_defaults(keyed["duty"], stated["duty"])
    design = Design(
        machine=schema.machine,
        title=replace(Title(prefix=schema.prefix), **stated["title"]),
        duty=duty,
        fixed={k.name: stated["fixed"][k.name] for k in schema.fixed if k.name in stated["fixed"]},
        factors=(factors := _with_defaults(keyed["factors"], stated["factors"], duty)),
        defaulted=tuple(name for name in duty if name not in stated["duty"]),
        stood_in_for=tuple(
            name for name in stated["duty"] if f"duty.{name}".casefold() not in entries
        ),
        overridden=tuple(name for name in factors if name in stated["factors"]),
    )
    return Reading(
        design, {folded: entry.place for folded, entry in entries.items()}, tables=tables
    )


def _stand_in(
    schema: Schema,
    duty: dict[str, Any],
    entries: Mapping[str, Entry],
    problems: list[Problem],
    refused: set[str],
) -> set[str]:
    """Puts into `duty` what its stand-ins give. Returns the stand-ins that are not in use."""
    unused = set()
    for key, instead in ((key, key.instead) for key in schema.duty if key.instead):
        names = [k.name for k in instead.every_key]
        first = next((k.name for k in instead.keys if k.name in duty), None)
        if not duty.keys() & names or refused.intersection(names):
            unused.update(names)
            continue
        if first and (first == instead.keys[0].name or names[0] not in duty):
            missing = [k for k in instead.keys if k.default is None and k.name not in duty]
            if key.name in duty or missing:
                lines = " and ".join(f"{k.name} = {example(k)}" for k in missing)
                cause = f"is not enough to give {key.name}; add {lines}"
                if key.name in duty:
                    cause = f"stands in for {key.name}; leave out one or the other"
                problems.append(_problem(entries[f"duty.{first}"], cause))
                continue
        if key.name not in duty:
            duty[key.name] = instead.compute(_with_defaults(schema.duty, duty))
    return unused


def _problem(entry: Entry, cause: str) -> Problem:
    shown = entry.key.removeprefix("duty.") if entry.is_setting else entry.key
    return Problem(entry.place, shown, cause)


def _with_defaults(
    keys: tuple[Key, ...],
    stated: Mapping[str, Value | str],
    duty: Mapping[str, Value | str] | None = None,
) -> dict[str, Any]:
    """In the schema's order. Derived defaults come last, so they see every other duty key."""
    values = dict(stated)
    for key in sorted(keys, key=lambda key: isinstance(key.default, Derived)):
        if key.name in values or (default := key.default) is None:
            continue
        if isinstance(default, Derived):
            default = rounded(default.compute(duty or values))
        if isinstance(default, tuple):
            values[key.name] = default_list(key, default)
        else:
            values[key.name] = default_field(key, default)
    return {key.name: values[key.name] for key in keys if key.name in values}


def _unknown_cause(entry: Entry, known: Iterable[str], machine: str) -> str:
    """Looks for the nearest name in every section, since the section may be what is wrong."""
    section, _, name = entry.key.partition(".")
    if section.casefold() not in SECTIONS:
        section, name = "", entry.key
    sections = {key.partition(".")[2]: key.partition(".")[0] for key in known}
    close = nearest(name, sections)
    if section.casefold() == "catalog" and (not close or name == "sections"):
        return f"is not one of {', '.join(CATALOG_FIELDS)}"
    if not close:
        return f"is not a known key; `hoistwright list {machine}` names them"
    if entry.is_setting:
        meant = f"{sections[close]}.{close}".removeprefix("duty.")
    else:
        meant = close if sections[close] == section else f"{close} under [{sections[close]}]"
    return f"is not a known key; did you mean {meant}?"


def _together(problems: list[Problem]) -> DesignError:
    return DesignError(*sorted(problems, key=lambda p: (p.place == SETTING, p.place.line or 0)))
