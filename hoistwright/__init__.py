"""From a hoist's duty to verified parts, a model, drawings and parts lists."""

import sys
from contextlib import suppress
from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

# The geometry kernel loads the system's libexpat, and the first library of that name serves the
# whole process. A conda Python needs its own, newer one, so every process of ours loads that first.
try:
    import_module("pyexpat")
except ImportError:  # the caller has loaded the kernel already
    import ctypes

    with suppress(OSError):
        ctypes.CDLL(f"{sys.base_prefix}/lib/libexpat.so.1", ctypes.RTLD_GLOBAL)

if TYPE_CHECKING:
    from hoistwright.api.building import Build, build
    from hoistwright.api.designs import Design, design, load
    from hoistwright.api.result import Check, NotVerifiedError, Part, Result, size
    from hoistwright.generators.solids import GeometryError
    from hoistwright.inputs.errors import DesignError
    from hoistwright.pipeline.errors import SurroundingsError

__all__ = [
    "Build",
    "Check",
    "Design",
    "DesignError",
    "GeometryError",
    "NotVerifiedError",
    "Part",
    "Result",
    "SurroundingsError",
    "build",
    "design",
    "load",
    "size",
]
_HOMES = (
    *("inputs.errors", "generators.solids", "pipeline.errors"),
    *("api.designs", "api.result", "api.building"),
)

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """On first use, so that a generator or a plug-in can be imported without every machine."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        homes = (import_module(f"{__name__}.{home}") for home in _HOMES)
        return next(getattr(home, name) for home in homes if hasattr(home, name))

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
