"""FreeCAD's own importer on each machine's STEP file. BUILDS names their folders."""

import json
import os
from collections import Counter
from pathlib import Path

import FreeCAD
import Import


def compare(machine):
    folder = Path(json.loads(os.environ["BUILDS"])[machine])
    results = json.loads((folder / "results.json").read_text())
    items = {item["number"]: item for item in results["items"]}
    document = FreeCAD.newDocument()
    file = folder / items[results["root"]]["step"]
    Import.insert(str(file), document.Name, merge=False, useLinkGroup=True)
    seen = set()

    def visit(obj):
        """Gives its item number. A repeat is a link to the first instance."""
        obj = obj.getLinkedObject()
        (item,) = (i for i in items.values() if obj.Label == f"{i['number']} {i['name']}")
        if item["number"] in seen:
            return item["number"]
        seen.add(item["number"])
        rows = {row["number"]: row["quantity"] for row in item.get("children", ())}
        assert Counter(map(visit, getattr(obj, "ElementList", ()))) == rows, obj.Label
        if item["kind"] == "made":
            (solid,) = obj.Shape.Solids
            mass = solid.Volume * 1e-9 * item["density_kg_m3"]
            assert abs(mass - item["mass_kg"]) <= 0.01 * mass + 1e-4, (obj.Label, mass)
        elif item["kind"] == "bought":
            assert obj.Shape.Solids, obj.Label
        return item["number"]

    (root,) = document.RootObjects
    assert visit(root) == results["root"]
    assert seen == items.keys()
    FreeCAD.closeDocument(document.Name)


def check_lifting_platform():
    compare("lifting-platform")


def check_jib_crane():
    compare("jib-crane")


def check_screw_jack():
    compare("screw-jack")


def check_traction_lift():
    compare("traction-lift")


def check_critical_speed_rig():
    compare("critical-speed-rig")


def check_winch():
    compare("winch")


def check_rope_drum():
    compare("rope-drum")


def check_sheave():
    compare("sheave")


def check_shaft():
    compare("shaft")
