"""The calculation, element by element. An element is the first word of its checks' ids."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from hoistwright.calc import Check, Selection, Sizing, Step, Value
from hoistwright.calc.record import MAX_UTILISATION
from hoistwright.checks.sources import FIT
from hoistwright.outputs.report.derivation import Derivation
from hoistwright.outputs.report.numbers import compared, value_text
from hoistwright.outputs.report.selections import printed, reason, sizes_of
from hoistwright.outputs.report.subject import Subject
from hoistwright.outputs.results import Json
from hoistwright.outputs.wording import heading_of


def element_of(id: str) -> str:
    return id.partition(".")[0]


def calculation(subject: Subject, figures: Sequence[Json]) -> Json:
    """`checks` are in the record's order, and an element names its own by their places there."""
    sizing, derivation = subject.sizing, Derivation(subject)
    places: dict[str, list[int]] = defaultdict(list)
    for place, check in enumerate(sizing.checks):
        places[element_of(check.id)].append(place)
    selections = _selections_by_element(sizing)
    checks: dict[int, Json] = {}
    for place in (place for its in places.values() for place in its):
        checks[place] = _check(sizing.checks[place], derivation) | {"place": place}

    def chosen(name: str) -> list[Json]:
        return [
            {
                "id": s.id,
                "label": printed(s.label),
                "sizes": sizes_of(s),
                "fits": s.fits,
                "reason": reason(s, subject.design),
            }
            for s in selections[name]
        ]

    elements = [
        {
            "name": heading_of(name),
            "selections": chosen(name),
            "figures": [figure for figure in figures if element_of(figure["id"]) == name],
            "checks": its,
        }
        for name, its in places.items()
    ]
    further = derivation.derive(*derivation.underived())
    derivation.link_copies()
    given = (e.result for e in sizing.entries if isinstance(e, Step) and not (e.rule or e.method))
    return {
        "checks": [checks[place] for place in sorted(checks)],
        "ranking": sorted(checks, key=lambda place: _urgency(sizing.checks[place])),
        "elements": elements,
        "further": {
            "selections": chosen(""),
            "figures": [figure for figure in figures if element_of(figure["id"]) not in places],
            "steps": further,
            "given": sorted({(v.id, value_text(v)) for v in given if not derivation.is_shown(v)}),
        },
    }


def _urgency(check: Check) -> tuple[bool, float]:
    # In this order, `min` also takes a utilisation that is not a number as the most.
    return check.holds, -min(MAX_UTILISATION, check.utilisation)


def _check(check: Check, derivation: Derivation) -> Json:
    steps = derivation.derive(check.demand, check.capacity)
    demand, capacity, utilisation = compared(check)

    def side(value: Value, text: str) -> Json:
        stated = f"{value_text(value)}, " if value.unit.zero_si else ""
        return derivation.origin(value) | {"text": text, "stated": stated}

    return {
        "id": check.id,
        "steps": steps,
        "demand": side(check.demand, demand),
        "capacity": side(check.capacity, capacity),
        "utilisation": utilisation,
        "share": round(max(check.utilisation, 0), 3) if check.holds else 1,
        "holds": check.holds,
        "source": check.source,
        "is_fit": check.source == FIT,
        "remedy": check.remedy,
        "unconfirmed": bool(check.unconfirmed),
    }


def _selections_by_element(sizing: Sizing) -> dict[str, list[Selection]]:
    """One that has no checks in its own name goes with the next check, which it was tried by."""
    names = {element_of(check.id) for check in sizing.checks}
    found: dict[str, list[Selection]] = defaultdict(list)
    following = ""
    for entry in reversed(sizing.entries):
        if isinstance(entry, Check):
            following = element_of(entry.id)
        elif isinstance(entry, Selection):
            own = element_of(entry.id)
            found[own if own in names else following].insert(0, entry)
    return found
