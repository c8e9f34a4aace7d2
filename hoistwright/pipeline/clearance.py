"""The check that no two parts of a finished model overlap, which every machine gets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from hoistwright.calc import Calc
from hoistwright.checks import sources
from hoistwright.generators.clearance.forms import body_of
from hoistwright.generators.clearance.groups import Overlap
from hoistwright.generators.clearance.overlap import ALLOWED_MM
from hoistwright.generators.clearance.search import overlaps
from hoistwright.generators.rope import Rope
from hoistwright.model.item import PlacedPart
from hoistwright.model.model import Model, Solution

CLEARANCE = "model.clearance"
MAX_NAMED = 3
METHOD = (
    "Mean thickness of the thickest piece that two parts share, on meshes, "
    "at the ends and the middle of every motion and through every whole turn"
)


def with_clearance(solution: Solution) -> Solution:
    """A design that has no model has failed already, and has no parts to try."""
    model, sizing = solution.model, solution.sizing
    if model.misfit:
        return solution
    found = overlaps(model)
    paths = dict.fromkeys(f"/{part.path}" for it in found for part in (it.first, it.second))
    calc = Calc().about(*paths, remedy=_remedy(found, solution))
    thickest_mm = found[0].thickness_mm if found else 0
    calc.check(
        CLEARANCE,
        demand=calc.found("model.overlap", thickest_mm / 1000, "mm", method=METHOD, inputs={}),
        capacity=calc.take("model.overlap_allowed", ALLOWED_MM, "mm"),
        source=sources.FIT,
    )
    return replace(solution, sizing=replace(sizing, entries=(*sizing.entries, *calc.entries)))


def _remedy(found: Sequence[Overlap], solution: Solution) -> str:
    if not found:
        return ""
    # Four like screws in four like holes are one fault.
    kinds: dict[frozenset[str], Overlap] = {}
    for it in found:
        kinds.setdefault(frozenset((it.first.item.number, it.second.item.number)), it)
    named = list(kinds.values())[:MAX_NAMED]
    sentences = [_told(it, solution.model) for it in named]
    if more := len(found) - len(named):
        sentences.append(f"So {'does 1 more pair' if more == 1 else f'do {more} more pairs'}.")
    boxed = (part for it in named for part in (it.first, it.second) if _is_boxed(part))
    sentences += (
        f"The recipe of {label} has no `body`, so its whole box stands for it: give it one."
        for label in dict.fromkeys(part.item.label for part in boxed)
    )
    if any(getattr(p.item.recipe, "overhang", None) for it in found for p in (it.first, it.second)):
        sentences.append(
            "If it is the terminal box, order that on another side, and say so in its row."
        )
    pinned = "Change or remove a pinned size, or change" if solution.design.fixed else "Change"
    return " ".join((*sentences, f"{pinned} the duty."))


def _told(overlap: Overlap, model: Model) -> str:
    first, second = (f"{it.item.label} ({it.path})" for it in (overlap.first, overlap.second))
    units = {motion.name: motion.unit for motion in model.motions}
    pose = ", ".join(
        f"{name} {round(position, 1):g} {units[name]}".strip()
        for name, position in overlap.pose.items()
    )
    when = f", at {pose}" if pose else ", in every pose" if units else ""
    other = "itself" if first == second else second
    return f"{first} overlaps {other} by {overlap.thickness_mm:g} mm{when}."


def _is_boxed(part: PlacedPart) -> bool:
    recipe = part.item.recipe
    return recipe is not None and not isinstance(recipe, Rope) and body_of(recipe) is None
