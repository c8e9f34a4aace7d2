"""What the scripts in this folder share. FreeCAD's Python has no pytest."""

from contextlib import contextmanager

import FreeCAD
from freecad import hoistwright as hw


def same(found, expected):
    assert found == expected, f"{found!r} is not {expected!r}"


def says(duty, *words):
    """In the property, which is what the user sees, or in the rest of the message."""
    text = f"{duty.Status}\n{hw.status(duty).message}"
    assert duty.Status.startswith(hw.status(duty).state.value), text
    assert all(word in text for word in words), text


@contextmanager
def refused(*words):
    try:
        yield
    except hw.HoistwrightError as error:
        assert all(word in str(error) for word in words), error
    else:
        raise AssertionError(f"Not refused: {words}")


def new_document(name):
    document = FreeCAD.newDocument(name)
    document.UndoMode = 1
    return document


def reopened(document, file=None):
    document.save()
    file = file or document.FileName
    FreeCAD.closeDocument(document.Name)
    return FreeCAD.openDocument(str(file))


def model_only(duty):
    duty.Outputs = "Model only"
    return duty


def geometry(document):
    """Enough of each part to tell whether it has changed."""
    return {
        obj.Name: (obj.Label, obj.ItemNumber, _box(obj.Shape))
        for obj in document.findObjects("Part::Feature")
        if hasattr(obj, "RolePath")
    }


def _box(shape):
    corners = (vertex.Point for vertex in shape.Vertexes)
    return [round(pick(axis), 4) for axis in zip(*corners, strict=True) for pick in (min, max)]
