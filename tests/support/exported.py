"""Builds a machine's STEP files by the command, and measures them with the kernel alone."""

import json
from math import hypot

import cadquery as cq
from OCP.BRepAdaptor import BRepAdaptor_Surface

from command_line import run
from duties import as_options


class Build:
    def __init__(self, folder):
        self.folder = folder
        self.results = json.loads((folder / "results.json").read_text(encoding="utf-8"))

    def value(self, id):
        return self.results["values"][id]["value"]

    def selected(self, id):
        return next(s["label"] for s in self.results["selections"] if s["id"] == id)

    def solid(self, name):
        (item,) = (item for item in self.results["items"] if item["name"] == name)
        return cq.importers.importStep(str(self.folder / item["step"])).val()


def exported(machine, settings, folder):
    done = run("build", machine, "--only", "step", "-o", folder, *as_options(settings))
    assert done.returncode == 0, done.stderr
    return Build(folder)


def diameters(solid):
    """Of its cylinders about the Z axis."""
    faces = (face for face in solid.Faces() if face.geomType() == "CYLINDER")
    cylinders = [BRepAdaptor_Surface(face.wrapped).Cylinder() for face in faces]
    on_axis = (c for c in cylinders if abs(c.Axis().Direction().Z()) > 0.999)
    return {round(2 * c.Radius(), 3) for c in on_axis if hypot(*c.Location().Coord()[:2]) < 1e-6}


def cross_section(member):
    middle = cq.Face.makePlane(2000, 2000, (0, 0, member.BoundingBox().zlen * 0.37))
    (face,) = member.intersect(middle).Faces()
    return face
