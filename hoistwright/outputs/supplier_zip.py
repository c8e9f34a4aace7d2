"""A release for suppliers: the shop files under names that say what they are, and their list."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath
from typing import NamedTuple

from hoistwright.generators.plate import Plate
from hoistwright.inputs.numbers import for_csv
from hoistwright.model.item import Item
from hoistwright.outputs.comparison import machine_counts
from hoistwright.outputs.drawings.revisions import Release
from hoistwright.outputs.results import Json
from hoistwright.outputs.workbook import Column, Row, Table, csv_bytes

WHOLE_SETS = ("drawings.pdf", "bom.xlsx", "bom.csv")
HEADINGS = (
    "File",
    "Number",
    "Name",
    "Revision",
    "Status",
    "Material",
    "Thickness (mm)",
    "Quantity",
)


class _Row(NamedTuple):
    file: str
    number: str = ""
    name: str = ""
    revision: str = ""
    status: str = ""
    material: str = ""
    thickness_mm: str = ""
    quantity: int | str = ""


def supplier_zip(
    root: Item, results: Json, files: Mapping[str, bytes], earlier: Release | None, date: str
) -> bytes:
    """`earlier` is the release before."""
    earlier = earlier or Release(0, "", "", {}, {})
    rows = {name: _Row(name) for name in WHOLE_SETS} | dict(_rows(root, results, earlier))
    gone = (
        _Row(_revised(name, letter), revision=letter, status="withdrawn")
        for name, letter in earlier.sheets.items()
        if name not in rows
    )
    listing = Table(
        "Contents", tuple(map(Column, HEADINGS)), [Row(row) for row in (*rows.values(), *gone)]
    )
    contents = {"contents.csv": csv_bytes(listing)}
    contents |= {row.file: files[name] for name, row in rows.items()}
    year, month, day = map(int, date.split("-"))
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, content in contents.items():
            entry = zipfile.ZipInfo(name, (min(max(year, 1980), 2107), month, day, 0, 0, 0))
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def _rows(root: Item, results: Json, earlier: Release) -> Iterator[tuple[str, _Row]]:
    counts = machine_counts(results)
    for item, entry in zip(root.items(), results["items"], strict=True):
        if "sheets" not in entry:
            continue
        material = entry.get("material", "")
        about = _Row("", item.number, item.name, material=material, quantity=counts[item.number])
        sheets = []
        for name, letter in zip(entry["sheets"], entry["revisions"], strict=True):
            status = {None: "new", letter: "unchanged"}.get(earlier.sheets.get(name), "revised")
            if (was := earlier.quantities.get(item.number, about.quantity)) != about.quantity:
                status += f"; quantity was {was}"
            sheets.append(
                about._replace(file=_revised(name, letter), revision=letter, status=status)
            )
            yield name, sheets[-1]
        yield entry["step"], about._replace(file=entry["step"])
        if "cut" in entry and isinstance(item.recipe, Plate):
            thickness = f"{item.recipe.stock_thickness_mm:g}"
            grade = re.sub(r"[^A-Za-z0-9+]+", "-", material)
            ending = f"_{grade}_{thickness}mm_x{about.quantity}"
            name = _revised(entry["cut"], sheets[0].revision, ending)
            yield entry["cut"], sheets[0]._replace(file=name, thickness_mm=for_csv(thickness))


def _revised(name: str, letter: str, ending: str = "") -> str:
    path = PurePosixPath(name)
    return str(path.with_stem(f"{path.stem}_rev{letter}{ending}"))
