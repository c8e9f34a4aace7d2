"""Where a part's faces change, a link follows its own or breaks, and never slips."""

from itertools import count
from pathlib import Path

import FreeCAD
import Part
import Sketcher
from FreeCAD import Placement, Vector
from freecad.hoistwright import assembly
from freecad.hoistwright.shapes import Solid
from freecad.hoistwright.storage import undo_step
from helpers import new_document, same
from linking import (
    assembled,
    at,
    attached,
    centre,
    elements,
    ground,
    joined,
    rounded,
)

HERE = Path.cwd()
TWO, THREE = ((20, 30), (80, 30)), ((20, 30), (50, 30), (80, 30))
serial = count()


class Machine:
    """Of one part, whose shape the check chooses."""

    def __init__(self, shape):
        self.document = new_document("Plate")
        self.document.saveAs(str(HERE / f"plate-{next(serial)}.FCStd"))
        self.root = assembly.make_assembly(self.document.addObject("App::VarSet"), "Root")
        self.becomes(shape)
        self.part = self.document.HW_part

    def becomes(self, shape, name="Plate", **more):
        item = {"number": "P-1", "name": name, "fingerprint": f"{next(serial):016x}", **more}
        wanted = [assembly.Instance("part", item, Placement())]
        with undo_step(self.document, "Regenerate"):
            assembly.update(self.root, wanted, {"P-1": Solid(shape, None)})
            self.document.recompute()

    def moves(self, kind, shape, **item):
        """Where a link to each element leads afterwards, by their centres. None if it broke."""
        names = elements(self.part, kind)
        before = [centre(self.part, name) for name in names]
        links = self.document.addObject("App::VarSet")
        links.addProperty("App::PropertyLinkSubGlobal", "Elements")
        links.Elements = (self.part, names)
        self.becomes(shape, **item)
        after = [None if "?" in name else centre(self.part, name) for name in links.Elements[1]]
        return list(zip(before, after, strict=True))


def plate(holes, length=100, thickness=10):
    shape = Part.makeBox(length, 60, thickness)
    for x, y, *radius in holes:
        shape = shape.cut(Part.makeCylinder(*radius or [4], thickness, Vector(x, y, 0)))
    return shape.Solids[0]


def backwards(shape):
    return Part.Solid(Part.Shell(shape.Faces[::-1]))


def turned(*steps):
    """From the radius and the length of each step."""
    points, z = [Vector()], 0
    for radius, length in steps:
        points += [Vector(radius, 0, z), Vector(radius, 0, z := z + length)]
    outline = Part.makePolygon([*points, Vector(0, 0, z), Vector()])
    return Part.Face(outline).revolve(Vector(), Vector(0, 0, 1), 360)


def check_links_follow_faces_that_come_in_another_order():
    old, new = plate(TWO), backwards(plate(((40, 30), (160, 30)), length=200, thickness=20))
    assert old.Faces[0].findPlane() and not new.Faces[0].findPlane()
    # An edge may be given up for the sake of a joint on one of the four circles.
    for kind, may_break in (("Face", 0), ("Edge", 4), ("Vertex", 0)):
        followed = [move for move in Machine(old).moves(kind, new) if move[1]]
        assert len(followed) >= old.countElement(kind) - may_break
        for (x, y, z), now in followed:
            seam = 4 if x in (24, 84) else 0
            same(now, (2 * x - seam, y, 2 * z))


def check_a_hole_does_not_slip_to_the_one_that_took_its_place():
    moves = dict(Machine(plate(((20, 30), (50, 30)))).moves("Face", plate(((50, 30), (80, 30)))))
    same((moves[20, 30, 5], moves[50, 30, 5]), ((50, 30, 5), (80, 30, 5)))


def check_with_a_hole_more_the_other_faces_are_followed():
    for kind in ("Face", "Edge", "Vertex"):
        for then, now in Machine(plate(TWO)).moves(kind, backwards(plate(THREE))):
            same(now, then)


def check_holes_that_change_in_number_and_place_break():
    new = plate(((15, 30), (60, 30), (105, 30)), length=120, thickness=12)
    moves = dict(Machine(plate(TWO)).moves("Face", new))
    same((moves[20, 30, 5], moves[80, 30, 5]), (None, None))
    same((moves[50, 30, 10], moves[100, 30, 5]), ((60, 30, 12), (120, 30, 6)))


def check_holes_of_two_sizes_that_change_places_break():
    old, new = plate(((20, 30, 4), (80, 30, 9))), plate(((25, 30, 9), (75, 30, 4)))
    moves = dict(Machine(old).moves("Face", new))
    same((moves[20, 30, 5], moves[80, 30, 5]), (None, None))


def check_a_shoulder_does_not_slip_to_the_next():
    old = turned((10, 20), (12, 20), (14, 200), (16, 260))
    new = turned((12, 38), (14, 15), (14.5, 187), (16, 250), (15, 10))
    moves = dict(Machine(old).moves("Face", new))
    same((moves[0, 0, 20], moves[0, 0, 40], moves[0, 0, 240]), (None, None, (0, 0, 240)))


def check_a_suppliers_body_may_have_loose_surfaces_and_poles():
    def body(height):
        cover = Part.makePlane(30, 20, Vector(0, 0, height)).toNurbs()
        knob, tip = Part.makeSphere(5, Vector(-20, 0, 0)), Part.makeCone(5, 0, 8, Vector(-40, 0, 0))
        return Part.makeCompound([plate(TWO), cover, knob, tip, Part.makeTorus(200, 2)])

    moves = dict(Machine(body(40)).moves("Face", body(50)))
    same((moves[15, 10, 40], moves[-20, 0, 0]), ((15, 10, 50), (-20, 0, 0)))


def check_another_kind_of_part_breaks_every_link():
    moves = Machine(plate(TWO)).moves("Face", plate(((30, 20),), 110, 12), name="Bracket")
    same({now for _, now in moves}, {None})


def check_a_part_that_becomes_a_group_stays_for_the_joint_that_needs_it():
    machine = Machine(plate(TWO))
    top = at(machine.part, "Face", (50, 30, 10))
    joined(assembled(machine.document, machine.root), "Block", "HW_part.", top, top)
    machine.becomes(None, children=[])
    assert machine.document.HW_part.Label.startswith("REMOVED")


def joined_at_holes(machine, document):
    """Blocks on the top face's middle, on each hole's circle in it, and on a hole's seam."""
    part, link = machine.part, assembled(document, machine.root)
    top = at(part, "Face", (50, 30, 10))
    joined(link, "Middle", "HW_part.", top, top)
    for number, edge in enumerate(part.Shape.getElement(top).Edges, start=1):
        if edge.isClosed():
            joined(link, f"Hole{edge.CenterOfMass.x:.0f}", "HW_part.", top, f"Edge{number}")
    joined(link, "Seam", "HW_part.", top, at(part, "Vertex", (84, 30, 10)))
    document.recompute()


def places(document, *names):
    """Of the joints on the machine. None for one that shows an error."""
    joints = (document.getObject(f"{name}Joint") for name in names)
    return [rounded(joint.Placement1.Base) if joint.isValid() else None for joint in joints]


def check_a_joint_follows_its_point_or_shows_an_error():
    machine, names = Machine(plate(TWO)), ("Hole20", "Hole80", "Seam")
    joined_at_holes(machine, document := machine.document)
    machine.becomes(backwards(plate(((90, 30), (25, 30)), thickness=12)))
    followed = [(25, 30, 12), (90, 30, 12), (94, 30, 12)]
    same(places(document, *names), followed)
    machine.becomes(plate(((70, 30), (50, 30), (25, 30)), thickness=12))
    same(places(document, *names), [(25, 30, 12), None, None])
    same(rounded(document.Hole80.Placement.Base), (90, 30, 12))
    document.undo()
    document.recompute()
    same(places(document, *names), followed)


def check_joints_in_a_closed_document_follow_or_show_an_error():
    names = ("Middle", "Hole20", "Hole80", "Seam")
    for new, places_then in (
        (plate(TWO, thickness=12), [(50, 30, 12), (20, 30, 12), (80, 30, 12), (84, 30, 12)]),
        (plate(THREE), [(50, 30, 10), (20, 30, 10), None, (84, 30, 10)]),
    ):
        machine, other = Machine(plate(TWO)), new_document("Other")
        machine.document.save()
        other.saveAs(file := str(HERE / f"other-{next(serial)}.FCStd"))
        joined_at_holes(machine, other)
        other.save()
        FreeCAD.closeDocument(other.Name)
        machine.becomes(new)
        machine.document.save()
        FreeCAD.closeDocument(machine.document.Name)
        other = FreeCAD.openDocument(file)
        other.Machine.touch()  # FreeCAD would, had the two saves been a second apart
        other.recompute()
        same(places(other, *names), places_then)


def check_a_joint_through_a_sub_assembly_follows():
    machine = Machine(plate(TWO))
    assembled(document := machine.document, machine.root)
    document.save()
    (other := new_document("Plant")).saveAs(str(HERE / "plant.FCStd"))
    assembly = other.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.newObject("Assembly::JointGroup", "Joints")
    unit = assembly.newObject("Assembly::AssemblyLink", "Unit")
    unit.LinkedObject = document.Assembly
    other.recompute()
    ground(unit)
    top = at(machine.part, "Face", (50, 30, 10))
    block = joined(unit, "Block", f"{unit.Group[0].Name}.HW_part.", top, "Edge6")
    same(rounded(block.Placement.Base), (80, 30, 10))
    machine.becomes(backwards(plate(((90, 30), (25, 30)), thickness=12)))
    other.recompute()
    same(rounded(block.Placement.Base), (90, 30, 12))


def check_an_attachment_a_binder_and_a_sketch_do_not_move_to_another_hole():
    machine = Machine(plate(TWO))
    document, part = machine.document, machine.part
    hole, rim = at(part, "Face", (80, 30, 5)), at(part, "Edge", (80, 30, 10))
    block = attached(document, "Block", part, rim, "Concentric")
    binder = document.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(machine.root, f"HW_part.{hole}")]
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    machine.root.Group = [*machine.root.Group, block, sketch]
    sketch.addExternal(part.Name, rim)
    document.recompute()
    machine.becomes(plate(((15, 30), (60, 30), (105, 30)), length=120, thickness=12))
    document.recompute()
    same((block.isValid(), binder.Label), (False, "BROKEN Binder"))
    same(rounded(binder.Shape.CenterOfGravity), (80, 30, 5))
    same(rounded(block.Placement.Base), (80, 30, 10))
    assert Sketcher.ExternalGeometryFacade(sketch.ExternalGeo[2]).testFlag("Missing")
    same(rounded(sketch.ExternalGeo[2].Center), (80, 30, 0))
    document.undo()
    document.recompute()
    same((block.isValid(), binder.Label, binder.BindMode), (True, "Binder", "Synchronized"))
    same(binder.Support, [(machine.root, (f"HW_part.{hole}",))])
