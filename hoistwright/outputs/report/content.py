"""The report as data for its template, and as a PDF."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from importlib import metadata
from pathlib import Path

from hoistwright.calc import Diagram, Step, Value
from hoistwright.inputs.schema import Listed
from hoistwright.model.item import Item
from hoistwright.outputs.font import elided
from hoistwright.outputs.report.charts import chart
from hoistwright.outputs.report.elements import calculation
from hoistwright.outputs.report.numbers import stated_text, unit_sign
from hoistwright.outputs.report.reeving import rope_figures, tackle_figure
from hoistwright.outputs.report.subject import KeyNote, Subject
from hoistwright.outputs.results import Json
from hoistwright.outputs.typesetting import typeset_pdf
from hoistwright.outputs.wording import life_in_lifts

TEMPLATE = Path(__file__).with_name("report.typ")
PARTS = ("calculation.typ", "figures.typ")


def report_pdf(subject: Subject, root: Item, picture: bytes | None) -> bytes:
    """`picture` is a PNG of the machine, if it has a model."""
    files = {name: TEMPLATE.with_name(name).read_bytes() for name in PARTS}
    if picture:
        files["picture.png"] = picture
    return typeset_pdf(TEMPLATE, content(subject, root) | {"picture": bool(picture)}, files)


def content(subject: Subject, root: Item) -> Json:
    design, sizing = subject.design, subject.sizing
    title, held = design.title, design.holding
    drawn = (*sizing.diagrams, *(sizing.figures(sizing) if sizing.figures else ()))
    figures = [
        *rope_figures(root, subject.travelling),
        *(chart(each) if isinstance(each, Diagram) else tackle_figure(each) for each in drawn),
    ]
    return {
        "name": root.name,
        "number": root.number,
        "project": title.project,
        "date": title.date.isoformat() if title.date else "",
        "version": next(
            (found.version for found in metadata.distributions(name="hoistwright")), ""
        ),
        "verified": sizing.verified,
        "caveat": design.caveat,
        "life": life_in_lifts(design, sizing),
        "misfit": subject.misfit,
        "mass": f"{root.mass_kg:.{0 if root.mass_kg >= 100 else 1}f} kg",
        "shortened": bool(root.left_out_mm),
        "duty": list(_keys(subject, "duty", design.duty)),
        "fixed": list(_keys(subject, "fixed", design.fixed)),
        "factors": list(_keys(subject, "factors", design.factors)),
        "tables": [
            vars(use) | {"file": elided(use.file), "notes": list(map(elided, use.notes))}
            for use in design.own_tables
        ],
        "held": held and vars(held),
        "basis": sizing.basis,
        **calculation(subject, figures),
        "not_checked": sizing.not_checked,
        "not_supplied": subject.not_supplied,
        "unconfirmed": _unconfirmed(subject),
    }


def _keys(subject: Subject, section: str, values: Mapping[str, Value | str]) -> Iterator[Json]:
    design = subject.design
    # A calculation adds its doubt to a default as it takes it in.
    steps = (entry for entry in subject.sizing.entries if isinstance(entry, Step))
    doubted = {v.id for step in steps for v in step.inputs.values() if v.unconfirmed}
    for key, value in values.items():
        note = subject.keys.get(f"{section}.{key}", KeyNote())
        mark, is_users = "", False
        if design.holding and {f"{section}.{key}", key} & {*design.holding.keys}:
            mark, is_users = f"as in release {design.holding.release}", True
        elif section == "fixed":
            mark, is_users = "pinned", True
        elif section == "duty" and key in design.defaulted:
            derived = note.default[:1].isalpha() or " " in note.default
            mark = f"default: {note.default}" if derived else "default"
        elif section == "factors" and key in design.overridden:
            sign = unit_sign(value.unit.symbol) if isinstance(value, Value) else ""
            default = f"; default {note.default} {sign}".rstrip() if note.default else ""
            mark, is_users = f"overridden{default}", True
        yield {
            "key": key,
            "meaning": note.meaning,
            "lines": _lines(value),
            "mark": mark,
            "bold": is_users,
            "unconfirmed": section == "factors" and key in doubted,
        }


def _lines(value: Value | str) -> list[str]:
    if not (isinstance(value, Listed) and value.entries):
        return [stated_text(value)]
    return [
        f"{n}: "
        + (
            ", ".join(f"{name} {stated_text(cell)}" for name, cell in entry.items())
            if isinstance(entry, Mapping)
            else stated_text(entry)
        )
        for n, entry in enumerate(value.entries, start=1)
    ]


def _unconfirmed(subject: Subject) -> list[Json]:
    """Each figure, with the places of the checks that rest on it."""
    places: dict[str, list[int]] = defaultdict(list)
    for entry in subject.sizing.entries:
        for what in entry.result.unconfirmed if isinstance(entry, Step) else ():
            places.setdefault(what, [])
    for place, check in enumerate(subject.sizing.checks):
        for what in check.unconfirmed:
            places[what].append(place)
    return [{"what": what, "checks": places[what]} for what in sorted(places)]
