"""fea.json."""

from __future__ import annotations

from collections.abc import Sequence
from math import isfinite
from typing import NamedTuple

from hoistwright.calc import Value
from hoistwright.fea.findings import MAX_UNSAFE, Comparison, Finding, Study
from hoistwright.outputs.results import Json, quantity

FORMAT = 1
LIMIT = f"{100 * MAX_UNSAFE:g} %"
_OF_THE_DESIGN = ("machine", "verified", "title", "root", "inputs", "fixed", "overridden", "held")


class Studied(NamedTuple):
    """`left_out` are the studies that were not asked for."""

    findings: Sequence[tuple[Study, Finding]]
    left_out: Sequence[Study]

    @property
    def comparisons(self) -> list[Comparison]:
        return [each for _, finding in self.findings for each in finding.comparisons]

    @property
    def unsafe(self) -> list[Comparison]:
        return [each for each in self.comparisons if not each.holds]

    @property
    def verdict(self) -> str:
        count = len(self.comparisons)
        if self.unsafe:
            return f"{len(self.unsafe)} of {count} hand figures are unsafe by more than {LIMIT}"
        return f"None of the {count} hand figures is unsafe by more than {LIMIT}"


def figures(results: Json, studied: Studied) -> Json:
    return {
        "format": FORMAT,
        **{key: results[key] for key in _OF_THE_DESIGN},
        "confirmed": not studied.unsafe,
        "limit": MAX_UNSAFE,
        "studies": [_study(*pair) for pair in studied.findings],
        "left_out": [study.id for study in studied.left_out],
    }


def like_hand(comparison: Comparison, si: float) -> Value:
    return Value(si, comparison.id, comparison.hand.unit)


def percent(share: float | None) -> str:
    if share is None or not isfinite(share):
        return "–"
    return f"{round(100 * share, 1) + 0.0:+.1f} %".replace("-", "−").replace("+0.0", "0.0")


def _study(study: Study, finding: Finding) -> Json:
    return {
        "id": study.id,
        "title": study.title,
        "kind": study.kind,
        "solver": finding.solver,
        "model": list(finding.model),
        "meshes": [mesh._asdict() for mesh in finding.meshes],
        "comparisons": [_comparison(each) for each in finding.comparisons],
    }


def _comparison(it: Comparison) -> Json:
    return {
        "id": it.id,
        "what": it.what,
        "case": it.case,
        "hand": {"id": it.hand.id} | quantity(it.hand),
        "fe": quantity(like_hand(it, it.fe), 4),
        "coarse": None if it.coarse is None else quantity(like_hand(it, it.coarse), 4),
        "difference": _share(it.difference),
        "refinement": _share(it.refinement),
        "unsafe_if": it.unsafe_if,
        "holds": it.holds,
        "method": it.method,
        "checks": list(it.checks),
    }


def _share(share: float | None) -> float | None:
    return round(share, 4) + 0.0 if share is not None and isfinite(share) else None
