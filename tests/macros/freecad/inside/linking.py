"""Makes links to a part's faces, edges and vertices, as FreeCAD's own commands do."""

import FreeCAD
import JointObject
from freecad import hoistwright as hw
from helpers import same


def at(part, kind, place):
    """The name of the one element that has its centre there, in the part's own axes."""
    (name,) = (name for name in elements(part, kind) if centre(part, name) == place)
    return name


def elements(part, kind):
    return [f"{kind}{n + 1}" for n in range(part.Shape.countElement(kind))]


def centre(part, name):
    element = part.Shape.getElement(name)
    point = element.Point if name.startswith("Vertex") else element.CenterOfMass
    return rounded(part.Placement.inverse().multVec(point))


def rounded(point):
    return tuple(round(x, 3) for x in point)


def attached(document, name, start, subname, mode="InertialCS"):
    block = document.addObject("Part::Box", name)
    block.AttachmentSupport, block.MapMode = [(start, subname)], mode
    return block


def assembled(document, machine):
    """An assembly, and in it a grounded link to the machine."""
    assembly = document.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.newObject("Assembly::JointGroup", "Joints")
    link = assembly.newObject("App::Link", "Machine")
    link.LinkedObject = machine
    ground(link)
    return link


def ground(link):
    JointObject.GroundedJoint(link.Document.Joints.newObject("App::FeaturePython", "Ground"), link)


def joined(link, name, path, element, point):
    """A block with its origin fixed to a point of the machine. Its joint is `name` + "Joint"."""
    document = link.Document
    block = document.Assembly.newObject("Part::Box", name)
    document.recompute()
    joint = document.Joints.newObject("App::FeaturePython", f"{name}Joint")
    JointObject.Joint(joint, 0)
    corner = at(block, "Vertex", (0, 0, 0))
    ends = [[link, [path + element, path + point]], [block, [corner, corner]]]
    joint.Proxy.setJointConnectors(joint, ends)
    return block


def end_of(part):
    """The flat face that is lowest in the part's own axes."""
    flat = (n for n in elements(part, "Face") if part.Shape.getElement(n).findPlane())
    return min(flat, key=lambda name: centre(part, name)[2])


def edge_of(part, face):
    return f"Edge{part.Shape.findSubShape(part.Shape.getElement(face).Edges[0])[1]}"


def link_to_a_sheave(duty):
    """One link of each kind. The stored document was made by this, too."""
    document, root = duty.Document, duty.getParentGeoFeatureGroup()
    axle, unit, bearing = (hw.part(duty, role) for role in ("axle", "sheave", "sheave/bearing"))
    end, side = end_of(axle), end_of(bearing)
    attached(document, "OnFace", axle, end, "FlatFace")
    attached(document, "OnEdge", axle, edge_of(axle, end), "Concentric")
    binder = document.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(root, f"{axle.Name}.{end}")]
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    root.Group = [*root.Group, sketch, document.OnFace, document.OnEdge]
    sketch.addExternal(axle.Name, edge_of(axle, end))
    document.recompute()
    attached(document, "OnBinder", binder, "Face1")

    link = assembled(document, root)
    joined(link, "AtAxle", f"{axle.Name}.", end, end)
    joined(link, "AtBearing", f"{unit.Name}.{bearing.Name}.", side, "Edge1")

    every = document.addObject("App::VarSet", "Every")
    every.addProperty("App::PropertyLinkSubListGlobal", "Elements")
    every.Elements = [
        (part, [name for kind in ("Face", "Edge", "Vertex") for name in elements(part, kind)])
        for part in document.findObjects("Part::Feature")
        if hasattr(part, "RolePath")
    ]
    document.recompute()


def sheave_links_hold(duty):
    """Gives where the axle's end is."""
    document, axle, bearing = duty.Document, hw.part(duty, "axle"), hw.part(duty, "sheave/bearing")
    same([obj.Name for obj in document.Objects if not obj.isValid()], [])
    same([name for _, names in document.Every.Elements for name in names if "?" in name], [])
    end = axle.Shape.getElement(end_of(axle))
    for name in ("OnFace", "OnEdge", "OnBinder", "AtAxle"):
        same(
            (name, rounded(document.getObject(name).Placement.Base)),
            (name, rounded(end.CenterOfMass)),
        )
    same(round(document.Binder.Shape.Area, 3), round(end.Area, 3))
    same(round(document.Sketch.ExternalGeo[2].Radius, 3), round(end.Edges[0].Curve.Radius, 3))
    side = bearing.getGlobalPlacement().multVec(FreeCAD.Vector(centre(bearing, end_of(bearing))))
    same(rounded(document.AtBearing.Placement.Base), rounded(side))
    assert "lost" not in hw.status(duty).message
    return round(end.CenterOfMass.z, 3)
