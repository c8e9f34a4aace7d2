"""Steel that a firm's table makes stronger than its grade, and so must be ordered with proof."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from hoistwright.catalog import standard_catalog
from hoistwright.catalog.own import OwnTable
from hoistwright.catalog.rows import Steel
from hoistwright.model.item import Item
from hoistwright.model.model import Solution
from hoistwright.model.recipe import is_made

USUAL_MODULUS_MPA = 210_000


def with_certificates(solution: Solution, tables: Sequence[OwnTable]) -> Solution:
    """A grade's name promises only the standard's least, so its parts and the root get a note.

    As a note it reaches the supplier, revises the sheets, and is compared with a release.
    """
    stronger: dict[str, list[Steel]] = {}
    for row in (row for t in tables if t.request.name == "materials" for row in t.rows):
        if _is_stronger(row):
            stronger.setdefault(row.material, []).append(row)
    if not stronger:
        return solution

    def notes_for(items: Sequence[Item]) -> Iterator[str]:
        for grade, rows in stronger.items():
            if any(_material(item).startswith(grade) for item in items):
                yield _note(grade, rows)

    def noted(item: Item) -> Item:
        items = item.items() if item.number == solution.model.root.number else [item]
        return replace(item, notes=(*item.notes, *notes_for(items)))

    doubts = (
        f"That the {grade} delivered has the strengths of the firm's table, which go beyond the "
        "grade's own. Order it with a certificate."
        for grade in stronger
    )
    return replace(
        solution,
        sizing=replace(solution.sizing, not_checked=(*solution.sizing.not_checked, *doubts)),
        model=replace(solution.model, root=solution.model.root.changed_by(noted)),
    )


def _strengths(row: Steel) -> tuple[float, float, float]:
    return row.yield_mpa, row.tensile_mpa, row.fatigue_bending_mpa


def _is_stronger(row: Steel) -> bool:
    for usual in standard_catalog().steels:
        is_alike = (usual.material, usual.condition) == (row.material, row.condition)
        if is_alike and usual.size_to_mm >= row.size_to_mm:
            pairs = zip(_strengths(row), _strengths(usual), strict=True)
            return any(a > b for a, b in pairs) or row.e_mpa > USUAL_MODULUS_MPA
    return True


def _material(item: Item) -> str:
    return item.recipe.material.name if is_made(item.recipe) else item.grade


def _note(grade: str, rows: Iterable[Steel]) -> str:
    figures = (
        "/".join(f"{mpa:g}" for mpa in _strengths(row))
        + f" up to {row.size_to_mm:g} mm"
        + {"normalised": " (+N)", "quenched_tempered": " (+QT)"}.get(row.condition, "")
        + (f" with E {row.e_mpa:g}" if row.e_mpa > USUAL_MODULUS_MPA else "")
        for row in sorted(rows, key=lambda row: (row.condition, row.size_to_mm))
    )
    return (
        f"Order {grade} with a certificate for more than the grade's strength. Least yield, "
        f"tensile and bending fatigue strength in MPa: {', '.join(figures)}."
    )
