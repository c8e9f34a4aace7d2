"""Reads the parts' solids and colours from a machine's STEP file."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import FreeCAD

from .errors import HoistwrightError

# With other choices the importer names parts by role, or takes them apart.
_PREFERENCES = {"UseBaseName": True, "ExpandCompound": False, "ShowProgress": False}


class Solid(NamedTuple):
    shape: Any
    colour: tuple[float, ...] | None


def read_solids(file: Path, numbers: Collection[str]) -> dict[str, Solid]:
    """By item number, each in its own axes. `numbers` are those of all the machine's parts."""
    import Import

    active = FreeCAD.ActiveDocument
    scratch = FreeCAD.newDocument("HoistwrightImport", hidden=True, temp=True)
    try:
        scratch.UndoMode = 0
        with _import_preferences():
            coloured = Import.insert(
                str(file), scratch.Name, importHidden=True, merge=False, useLinkGroup=True, mode=0
            )
        colours = {obj.Name: tuple(faces[0][:3]) for obj, faces in coloured or () if faces}
        solids = {}
        for feature in scratch.findObjects("Part::Feature"):
            if fitting := [number for number in numbers if feature.Label.startswith(f"{number} ")]:
                feature.Placement = FreeCAD.Placement()
                solids[max(fitting, key=len)] = Solid(feature.Shape, colours.get(feature.Name))
    except (OSError, RuntimeError) as error:
        raise HoistwrightError(f"FreeCAD could not read {file}: {error}") from error
    finally:
        FreeCAD.closeDocument(scratch.Name)
        if active:
            FreeCAD.setActiveDocument(active.Name)
    if missing := [number for number in numbers if number not in solids]:
        raise HoistwrightError(f"FreeCAD found no solid for {missing[0]} in {file}.")
    return solids


def placed_at(shape: Any, placement: Any) -> Any:
    """It shares the geometry, and so the mesh, but none of the names of its elements."""
    import Part

    placed = Part.Shape(shape)
    placed.Placement = placement
    return placed


@contextmanager
def _import_preferences() -> Iterator[None]:
    group = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Import")
    theirs = {name: group.GetBool(name) for name in _PREFERENCES if name in group.GetBools()}
    for name, choice in _PREFERENCES.items():
        group.SetBool(name, choice)
    try:
        yield
    finally:
        for name in _PREFERENCES:
            if name in theirs:
                group.SetBool(name, theirs[name])
            else:
                group.RemBool(name)
