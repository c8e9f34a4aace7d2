"""A DXF document as bytes that are the same on every run."""

from __future__ import annotations

import io
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ezdxf.document import Drawing


def set_extents(document: Drawing, low: tuple[float, float], high: tuple[float, float]) -> None:
    """ezdxf leaves the header at 1e20 if either corner is the origin."""
    corners = (*low, 0), (*high, 0)
    document.modelspace().reset_extents(*corners)
    document.header["$EXTMIN"], document.header["$EXTMAX"] = corners


def dxf_bytes(document: Drawing) -> bytes:
    """The file's content, with no clock and no random id in it."""
    from ezdxf._options import options
    from ezdxf.document import CONST_MARKER_STRING, CREATED_BY_EZDXF

    document.ezdxf_metadata()[CREATED_BY_EZDXF] = CONST_MARKER_STRING
    # ezdxf registers classes in the order of a set, which follows the hash seed.
    document.classes.add_required_classes(document.dxfversion)
    classes = document.classes.classes
    for key in sorted(classes):
        classes[key] = classes.pop(key)
    was_fixed = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        document.write(text := io.StringIO())
    finally:
        options.write_fixed_meta_data_for_testing = was_fixed
    return document.encode(text.getvalue())
