"""Cache keys: a hash of plain data, and of the code that turns it into files."""

from __future__ import annotations

import platform
import sys
from collections.abc import Iterable
from functools import cache
from hashlib import sha256
from importlib import metadata
from pathlib import Path
from typing import Any
from uuid import uuid4

from hoistwright.model.digest import Digests

PACKAGE = Path(__file__).parents[2]
LIBRARIES = (
    *("cadquery", "cadquery-ocp", "ezdxf", "fonttools", "numpy", "openpyxl", "lxml"),
    *("matplotlib", "reportlab", "typst", "pillow", "jinja2", "jupyter-threejs-sage"),
)


class Fingerprints(Digests):
    def key(self, *content: object) -> str:
        return self.of(product_fingerprint(), *content)

    def _content(self, record: Any) -> Iterable[object]:
        yield from super()._content(record)
        if (package := type(record).__module__.partition(".")[0]) != PACKAGE.name:
            yield plug_in_fingerprint(package)


@cache
def product_fingerprint() -> str:
    """Changes with any file of the package, and with any library that shapes the output."""
    digest = sha256(f"{platform.python_version()} {platform.machine()}".encode())
    for library in LIBRARIES:
        versions = [found.version for found in metadata.distributions(name=library)]
        digest.update(f"{library}{versions[:1]}".encode())
    digest.update(source_digest())
    return digest.hexdigest()


@cache
def source_digest() -> bytes:
    """The same on every computer with this version, however it was installed."""
    files = PACKAGE.rglob("*")
    return _files_digest(PACKAGE, (f for f in files if not f.is_relative_to(PACKAGE / "macros")))


@cache
def plug_in_fingerprint(package: str) -> str:
    """A plug-in's own family of parts changes with the plug-in's code."""
    module = sys.modules[package]
    if not (origin := getattr(module, "__file__", None)):
        return uuid4().hex  # code with no file, as in a notebook, is cached for this run alone
    file = Path(origin)
    files = file.parent.rglob("*") if hasattr(module, "__path__") else [file]
    return _files_digest(file.parent, files).hex()


def _files_digest(folder: Path, files: Iterable[Path]) -> bytes:
    digest = sha256()
    for file in sorted(files, key=lambda file: file.parts):  # Windows sorts paths without case
        name = file.relative_to(folder)
        if file.is_file() and "__pycache__" not in name.parts:
            digest.update(name.as_posix().encode() + sha256(file.read_bytes()).digest())
    return digest.digest()
