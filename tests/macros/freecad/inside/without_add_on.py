"""A FreeCAD that has never heard of Hoistwright opens the document that DOCUMENT names."""

import os
import sys

import FreeCAD


def check_it_opens_with_its_geometry_and_claims_nothing():
    document = FreeCAD.openDocument(os.environ["DOCUMENT"])
    assert not [name for name in sys.modules if "hoistwright" in name]
    document.Duty.touch()
    document.recompute()
    assert all(obj.isValid() for obj in document.Objects)
    parts = document.findObjects("Part::Feature")
    assert parts and all(part.Shape.Solids for part in parts)
    assert document.Duty.Status == "", document.Duty.Status
