"""results.json: the design, its calculation and its parts, for programs."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict
from math import isfinite
from typing import Any, TypeAlias

from hoistwright.calc import Check, Diagram, Selection, Value
from hoistwright.calc.record import MAX_UTILISATION
from hoistwright.inputs.schema import Listed
from hoistwright.model.digest import LastingDigests
from hoistwright.model.item import Item
from hoistwright.model.model import Foundation, Solution, Well
from hoistwright.model.motion import Motion, Move, Slide, Spin
from hoistwright.model.placement import Box, Placement, Vector
from hoistwright.outputs.listing import listed_mass_kg, made_recipe

FORMAT, RESULTS = 1, "results.json"
ITEM_FILES = ("step", "cut", "pdf")  # the keys under which an item names one file
# What reading JSON raises if it is damaged, or is not laid out as expected
OUT_OF_SHAPE = (ValueError, TypeError, KeyError, AttributeError, RecursionError)
Json: TypeAlias = dict[str, Any]


def results(solution: Solution) -> Json:
    """With no file names, which a build adds to the items."""
    design, sizing, model = solution.design, solution.sizing, solution.model
    items, title, digests = model.root.items(), design.title, LastingDigests()
    return {
        "format": FORMAT,
        "machine": design.machine,
        "verified": sizing.verified,
        "title": {
            "prefix": title.prefix,
            "project": title.project,
            "date": title.date and title.date.isoformat(),
            "projection": title.projection,
        },
        "inputs": _stated(design.duty),
        "defaulted": list(design.defaulted),
        "fixed": _stated(design.fixed),
        "factors": _stated(design.factors),
        "overridden": list(design.overridden),
        "catalog": [asdict(use) for use in design.own_tables],
        "held": design.holding and asdict(design.holding),
        "basis": list(sizing.basis),
        "values": {id: quantity(value) for id, value in sizing.values.items()},
        "selections": [_selection(selection) for selection in sizing.selections],
        "checks": [_check(check, model.root) for check in sizing.checks],
        "diagrams": [_diagram(diagram) for diagram in sizing.diagrams],
        "not_checked": list(sizing.not_checked),
        "not_supplied": list(model.not_supplied),
        "foundation": model.foundation and _foundation(model.foundation),
        "motions": [_motion(motion) for motion in model.motions],
        "misfit": model.misfit or None,
        "root": model.root.number,
        "items": [_item(item, digests) for item in items],
    }


def json_text(content: object) -> str:
    """In ASCII, so that it survives any console and any reader's default encoding."""
    return json.dumps(content, indent=2, allow_nan=False) + "\n"


def parsed_results(content: bytes) -> Json | None:
    """None unless it is a results.json that this version can read."""
    try:
        found: Json = json.loads(content)
        is_whole = found.keys() >= {"machine", "verified", "inputs", "values", "selections"}
        has_root = any(item["number"] == found["root"] for item in found["items"])
        has_names = all(isinstance(name, str) for name in listed_files(found))
        return found if found["format"] == FORMAT and is_whole and has_root and has_names else None
    except OUT_OF_SHAPE:
        return None


def listed_files(found: Json) -> list[str]:
    """The items' files that a results.json names."""
    items = found["items"]
    single = [item[kind] for item in items for kind in ITEM_FILES if kind in item]
    return [*single, *(name for item in items for name in item.get("sheets", ()))]


def rounded_utilisation(check: Check, decimals: int = 4) -> float:
    """Never on the other side of 1 from the verdict."""
    figure = round(check.utilisation, decimals) if isfinite(check.utilisation) else MAX_UTILISATION
    return min(figure, 1.0) if check.holds else max(figure, round(1 + 10**-decimals, decimals))


def _figure(number: float, digits: int = 6) -> float | None:
    if not isfinite(number):
        return None  # JSON has no infinity
    figure = float(f"{number:.{digits}g}")
    return int(figure) if figure.is_integer() and abs(figure) < 1e15 else figure


def _listed(listed: Listed) -> Json:
    """Quantities share their unit. A table is stated like a duty of its own."""
    if tables := [_stated(entry) for entry in listed.entries if isinstance(entry, Mapping)]:
        return {"value": tables, "unit": None}
    cells = [quantity(entry, 10) for entry in listed.entries if not isinstance(entry, Mapping)]
    return {"value": [cell["value"] for cell in cells], "unit": cells[0]["unit"] if cells else None}


def quantity(value: Value | str, digits: int = 6) -> Json:
    if isinstance(value, Listed):
        return _listed(value)
    if isinstance(value, str):
        return {"value": value, "unit": None}
    return {"value": _figure(value.shown, digits), "unit": value.unit.symbol}


def _stated(values: Mapping[str, Value | str]) -> Json:
    return {key: quantity(value, 10) for key, value in values.items()}


def _selection(selection: Selection) -> Json:
    rejected = None
    if selection.rejected:
        label, check = selection.rejected
        rejected = {"label": label, "check": check.id, "utilisation": rounded_utilisation(check)}
    return {
        "id": selection.id,
        "label": selection.label,
        "sizes": _stated(selection.sizes),
        "pinned": selection.pinned,
        "fits": selection.fits,
        "rejected": rejected,
    }


def _check(check: Check, root: Item) -> Json:
    digits = 12 if not check.holds and check.utilisation < 1.0001 else 6
    return {
        "id": check.id,
        "utilisation": rounded_utilisation(check),
        "holds": check.holds,
        "source": check.source,
        "demand": {"id": check.demand.id} | quantity(check.demand, digits),
        "capacity": {"id": check.capacity.id} | quantity(check.capacity, digits),
        "items": sorted({item.number for item in root.named(*check.items).values()}),
        "remedy": check.remedy,
        "unconfirmed": sorted(check.unconfirmed),
    }


def _diagram(diagram: Diagram) -> Json:
    def series(figures: tuple[float, ...], unit: str) -> Json:
        return {"value": [_figure(figure) for figure in figures], "unit": unit}

    return {
        "id": diagram.id,
        "title": diagram.title,
        "places": series(diagram.places, diagram.along),
        "curves": {name: series(figures, diagram.unit) for name, figures in diagram.curves},
        "marks": {name: _figure(place) for name, place in diagram.marks},
    }


def _vector(vector: Vector) -> list[float | None]:
    return [_figure(round(part, 9)) for part in vector]


def _box(box: Box | None) -> Json | None:
    if box is None:
        return None
    sizes = dict(zip(("length_mm", "width_mm", "depth_mm"), map(_figure, box.sides), strict=True))
    return {**sizes, "low_mm": _vector(box.low), "high_mm": _vector(box.high)}


def _foundation(foundation: Foundation) -> Json:
    anchors = [
        {
            "x_mm": _figure(anchor.x_mm),
            "y_mm": _figure(anchor.y_mm),
            "thread": anchor.thread,
            "tension_n": _figure(anchor.tension_n),
            "shear_n": _figure(anchor.shear_n),
        }
        for anchor in foundation.anchors
    ]
    return {
        "pit": _box(foundation.pit),
        "opening": _box(foundation.opening),
        "anchors": anchors,
        "loads_n": {label: _figure(force) for label, force in foundation.loads_n},
        "plate_mm": foundation.plate_mm and _figure(foundation.plate_mm),
        "base_loads": [
            {key: cell if key == "case" else _figure(cell) for key, cell in vars(loads).items()}
            for loads in foundation.base_loads
        ],
        "well": foundation.well and _well(foundation.well),
    }


def _well(well: Well) -> Json:
    loads = [
        {
            "name": load.name,
            "at_mm": [_figure(round(place, 6)) for place in load.at_mm],
            "down_n": _figure(load.down_n),
            "level_n": [_figure(force) for force in load.horizontal_n],
            "overhead": load.overhead,
        }
        for load in well.loads
    ]
    return {
        "inside": _box(well.inside),
        "holes": [_box(hole) for hole in well.holes],
        "heights_mm": {label: _figure(height) for label, height in well.heights},
        "fixings_mm": [_figure(height) for height in well.fixings_mm],
        "loads": loads,
    }


def _motion(motion: Motion) -> Json:
    moves = [{"path": move.path} | _move(move) for move in motion.moves]
    travel = _figure(motion.travel)
    return {
        "name": motion.name,
        "travel": travel,
        "home": _figure(motion.home),
        "unit": motion.unit,
        "moves": moves,
    }


def _move(move: Move) -> Json:
    if isinstance(move, Slide):
        return {"kind": "slide", "per_unit_mm": _vector(move.per_unit_mm)}
    if isinstance(move, Spin):
        return {"kind": "spin", "per_unit_deg": _figure(move.per_unit_deg)}
    return {"kind": "reshape"}


def _placement(at: Placement) -> Json:
    vectors = {"origin_mm": at.origin, "x": at.x, "z": at.z}
    return {name: [_figure(round(part, 9), 15) for part in its] for name, its in vectors.items()}


def _item(item: Item, digests: LastingDigests) -> Json:
    entry: Json = {
        "number": item.number,
        "name": item.name,
        "kind": item.kind,
        "role": item.role,
        "mass_kg": listed_mass_kg(item),
        "fingerprint": digests.short(item),
    }
    if made := made_recipe(item):
        entry["material"] = made.material.name
        entry["density_kg_m3"] = _figure(made.material.density_kg_m3)
        entry["stock"] = {"name": made.stock.name, "size": made.stock.size}
    if item.kind == "bought":
        entry |= {"specification": item.specification, "grade": item.grade}
    if item.order:
        entry["ratings"] = {name: its._asdict() for name, its in item.order.ratings.items()}
    if item.notes:
        entry["notes"] = list(item.notes)
    if item.thread_mm:
        entry["thread_mm"] = _figure(item.thread_mm)
    if item.children:
        entry["children"] = [
            {
                "position": row.position,
                "number": row.item.number,
                "quantity": row.quantity,
                "roles": [instance.role for instance in row.instances],
                "placements": [_placement(instance.at) for instance in row.instances],
            }
            for row in item.rows
        ]
    return entry
