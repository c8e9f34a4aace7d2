"""Puts the page together as one file."""

from __future__ import annotations

import json
import zlib
from base64 import b64encode
from collections.abc import Mapping, Sequence
from hashlib import sha256
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from hoistwright.model.item import Item
from hoistwright.model.recipe import Recipe
from hoistwright.outputs.font import CAP_HEIGHT
from hoistwright.outputs.listing import listed_mass_kg
from hoistwright.outputs.page.facts import Facts
from hoistwright.outputs.page.kinematics import Kinematics
from hoistwright.outputs.page.lists import parts_lists
from hoistwright.outputs.page.scene import scene
from hoistwright.outputs.page.third_party import sheet_font, three_js
from hoistwright.outputs.pdf.plot import Plot

ASSETS = Path(__file__).with_name("assets")
STYLES = ("layout", "stage", "panels")
SCRIPTS = (
    *("basics", "shapes", "machine", "paint", "section", "view", "controls"),
    *("sheets", "tree", "panels", "start"),
)
# The highest utilisation of each band, and its name in the legend. Its colour is in layout.css.
BANDS = ((0.5, "up to 0.50"), (0.8, "to 0.80"), (0.95, "to 0.95"), (1, "to 1.00"))


def page_html(
    root: Item,
    facts: Facts,
    kinematics: Kinematics,
    meshes: Mapping[Recipe, bytes],
    plots: Mapping[str, Sequence[bytes]],
) -> bytes:
    """`meshes` and `plots` are in their packed forms, the plots by their item's number."""
    texts = (w.content for its in plots.values() for p in its for w in Plot.from_bytes(p).texts)
    model = scene(root, kinematics, meshes) | {"cap_height": CAP_HEIGHT}
    packed = {
        "model": _base64(zlib.compress(json.dumps(model, allow_nan=False).encode())),
        "meshes": [_base64(mesh) for mesh in meshes.values()],
        "sheets": {number: [_base64(plot) for plot in its] for number, its in plots.items()},
    }
    ours = "\n".join(['"use strict";', *(_asset(f"{name}.js") for name in SCRIPTS)])
    scripts = (three_js(), ours)
    page = _templates().get_template("page.html")
    return page.render(
        root=root,
        facts=facts,
        mass_kg=listed_mass_kg(root),
        part_count=sum(1 for _ in root.parts()),
        lists=parts_lists(root, verified=facts.verified),
        bands=BANDS,
        policy=_policy(scripts),
        style="\n".join(_asset(f"{name}.css") for name in STYLES),
        font=_base64(sheet_font(texts)),
        packed=packed,
        scripts=scripts,
    ).encode()


def _policy(scripts: Sequence[str]) -> str:
    """The browser fetches nothing, and runs no script but these."""
    hashes = " ".join(f"'sha256-{_base64(sha256(its.encode()).digest())}'" for its in scripts)
    return (
        f"default-src 'none'; script-src {hashes}; style-src 'unsafe-inline'; font-src data:; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )


def _templates() -> Environment:
    templates = Environment(
        loader=FileSystemLoader(ASSETS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {"band": _band, "kilograms": _kilograms}
    return templates


def _band(utilisation: float) -> str:
    return next((str(n) for n, (most, _) in enumerate(BANDS) if utilisation <= most), "fails")


def _kilograms(mass_kg: float) -> str:
    return f"{mass_kg:.{1 if mass_kg >= 10 else 2 if mass_kg >= 0.1 else 4}f}"


def _asset(name: str) -> str:
    return (ASSETS / name).read_text("utf-8")


def _base64(blob: bytes) -> str:
    return b64encode(blob).decode()
