"""Brings the objects of a machine in line with its results, and leaves the rest to the user."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

import FreeCAD

from .binders import binders_kept
from .joints import joints_kept
from .links import links
from .naming import Reshaper
from .shapes import Solid
from .storage import HIDDEN, SHOWN, Json, Object, add, load, put, store

REMOVED = "REMOVED"


class Instance(NamedTuple):
    path: str
    item: Json
    placement: Any

    @property
    def key(self) -> tuple[str, bool]:
        """An object can't change its class, so a part that becomes a group is another object."""
        return self.path, "children" in self.item


def assembly_of(duty: Object) -> Object | None:
    parent = duty.getParentGeoFeatureGroup()
    return parent if hasattr(parent, "HoistwrightParts") else None


def make_assembly(duty: Object, label: str) -> Object:
    root = duty.Document.addObject("App::Part", re.sub(r"\W+", "_", label))
    root.Label = label
    # A list of its own, since the user may copy a part, or move it to another group.
    add(root, "LinkListHidden", "HoistwrightParts", flags=HIDDEN)
    add(root, "String", "ItemNumber", "Its number in the parts list", SHOWN)
    if parent := duty.getParentGeoFeatureGroup():
        parent.removeObject(duty)
    root.Group = [duty]  # addObject would also pull in the spreadsheets that drive it
    return root


def built(duty: Object) -> Json:
    """What the model was built from. It is kept with the model, so undo and copy keep it true."""
    return load(assembly_of(duty), "HoistwrightBuilt")


def parts_of(root: Object | None) -> dict[tuple[str, bool], Object]:
    listed = root.HoistwrightParts if root else ()
    return {(obj.RolePath, obj.isDerivedFrom("App::Part")): obj for obj in listed if obj}


def is_removed(obj: Object) -> bool:
    return not obj.HoistwrightFingerprint


def instances(results: Json) -> list[Instance]:
    """Each group comes before its members."""
    items = {item["number"]: item for item in results["items"]}

    def below(item: Json, prefix: str) -> Iterator[Instance]:
        for row in item.get("children", ()):
            for role, at in zip(row["roles"], row["placements"], strict=True):
                yield Instance(prefix + role, items[row["number"]], _placement(at))
                yield from below(items[row["number"]], f"{prefix}{role}/")

    return list(below(items[results["root"]], ""))


def needs_solids(root: Object | None, wanted: list[Instance]) -> bool:
    held = {key: obj.HoistwrightFingerprint for key, obj in parts_of(root).items()}
    return any(held.get(i.key) != i.item["fingerprint"] for i in wanted if not i.key[1])


def update(root: Object, wanted: list[Instance], solids: Mapping[str, Solid]) -> None:
    held, groups = parts_of(root), {"": root}
    new: dict[str, list[Object]] = {}
    reshaper, present = Reshaper(), set(held.values())
    with joints_kept(present), binders_kept(present):
        for instance in wanted:
            if (obj := held.get(instance.key)) is None:
                obj = held[instance.key] = _new_object(root, instance, solids)
                new.setdefault(instance.path.rpartition("/")[0], []).append(obj)
            if instance.key[1]:
                groups[instance.path] = obj
            elif obj.HoistwrightFingerprint != (fingerprint := instance.item["fingerprint"]):
                shape = solids[instance.item["number"]].shape
                reshaper.reshape(obj, shape, fingerprint, same_kind=_is_kind(obj, instance.item))
            _update_object(obj, instance)
    for path, members in new.items():
        groups[path].Group = [*groups[path].Group, *members]

    _spare_recompute([obj for key, obj in held.items() if not key[1]], groups.values())

    keys = {instance.key for instance in wanted}
    gone = _not_in_use(root, held, [obj for key, obj in held.items() if key not in keys])
    put(root, "HoistwrightParts", [obj for obj in held.values() if obj.Name not in gone])
    for key, obj in held.items():
        if key not in keys and obj.Name not in gone and not is_removed(obj):
            _mark_removed(obj)
    for name in gone:
        root.Document.removeObject(name)


def _placement(at: Json) -> Any:
    x, z = FreeCAD.Vector(*at["x"]), FreeCAD.Vector(*at["z"])
    rotation = FreeCAD.Rotation(x, z.cross(x), z, "ZXY")
    return FreeCAD.Placement(FreeCAD.Vector(*at["origin_mm"]), rotation)


def _new_object(root: Object, instance: Instance, solids: Mapping[str, Solid]) -> Object:
    kind = "App::Part" if instance.key[1] else "Part::Feature"
    obj = root.Document.addObject(kind, re.sub(r"\W+", "_", f"HW_{instance.path}"))
    add(obj, "String", "RolePath", "Its place in the machine, the same for every duty", SHOWN)
    add(obj, "String", "ItemNumber", "Its number in the parts list", SHOWN)
    add(obj, "String", "HoistwrightFingerprint", flags=HIDDEN)
    add(obj, "Placement", "HoistwrightPlacement", flags=HIDDEN)
    obj.RolePath, obj.HoistwrightFingerprint = instance.path, "new"
    store(obj, "HoistwrightLabel", {"given": obj.Label})
    solid = solids.get(instance.item["number"])
    if obj.ViewObject and solid and solid.colour:
        obj.ViewObject.ShapeColor, obj.ViewObject.LineWidth = solid.colour, 1
    return obj


def _is_kind(obj: Object, item: Json) -> bool:
    """Whether the object has so far been an item of this name."""
    return f" {item['name']} (" in load(obj, "HoistwrightLabel").get("asked", "")


def _update_object(obj: Object, instance: Instance) -> None:
    item, designed, placement = instance.item, obj.HoistwrightPlacement, obj.Placement
    if is_removed(obj):
        obj.Label, obj.Visibility = obj.Label.removeprefix(f"{REMOVED} "), True
    if not designed.isSame(instance.placement, 1e-9):
        # What the user has moved or turned it by stays.
        shift = placement.Base - designed.Base
        turn = placement.Rotation * designed.Rotation.inverted()
        placement = FreeCAD.Placement(
            instance.placement.Base + shift, turn * instance.placement.Rotation
        )
        obj.Placement, obj.HoistwrightPlacement = placement, instance.placement
    put(obj, "HoistwrightFingerprint", item["fingerprint"])
    put(obj, "ItemNumber", item["number"])

    # FreeCAD may add digits to a label, so the one that was given tells whether it is still ours.
    labels = load(obj, "HoistwrightLabel")
    label = f"{item['number']} {item['name']} ({instance.path.rpartition('/')[2]})"
    if obj.Label == labels["given"] and label != labels.get("asked"):
        obj.Label = label
        labels["given"] = obj.Label
    store(obj, "HoistwrightLabel", labels | {"asked": label})


def _spare_recompute(features: list[Object], groups: Collection[Object]) -> None:
    """Recomputing a plain shape only meshes it again, but what the user made of it must follow."""
    ours = {group.FullName for group in groups}
    for obj in (obj for obj in features if "Touched" in obj.State and not obj.ExpressionEngine):
        if all(user.FullName in ours for user in obj.InList):
            obj.purgeTouched()
            for group in obj.InList:
                group.touch()


def _not_in_use(root: Object, held: Mapping[Any, Object], unwanted: list[Object]) -> list[str]:
    """The names of those that nothing of the user's links to, or lies in. Members come first."""
    if not unwanted:
        return []
    ours = {obj.FullName for obj in (root, *held.values())}
    on_paths = {obj.FullName for link in links() for obj in link.passed}
    gone: list[str] = []
    for obj in sorted(unwanted, key=lambda obj: -obj.RolePath.count("/")):
        linked = any(user.FullName not in ours for user in obj.InList) or obj.FullName in on_paths
        if not linked and all(member.Name in gone for member in getattr(obj, "Group", ())):
            gone.append(obj.Name)
    return gone


def _mark_removed(obj: Object) -> None:
    obj.HoistwrightFingerprint, obj.Label = "", f"{REMOVED} {obj.Label}"
    if not obj.isDerivedFrom("App::Part"):  # hiding a group would hide the user's parts in it
        obj.Visibility = False
