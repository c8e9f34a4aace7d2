"""The list of the files that we wrote into a build folder, which tells them from anyone else's."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from hoistwright.outputs.results import RESULTS, listed_files, parsed_results

MANIFEST = ".hoistwright-manifest.json"
OUR_NAME = re.compile(r"(?:[a-z]+/)?\w[\w.-]*", re.ASCII)
_UNLISTED = ("bom.xlsx", "bom.csv", "report.pdf", "index.html", "fea.json", "fea.pdf")


class Written(NamedTuple):
    """`key` is the cache key of the job that made it. `sha256` is empty if it has been lost."""

    name: str
    sha256: str
    key: str


def manifest_bytes(files: Sequence[Written]) -> bytes:
    """A file that comes twice has its later place, since the last tells the folder's kind."""
    entries = [file._asdict() for file in reversed(dict.fromkeys(reversed(files)))]
    return json.dumps({"files": entries}, indent=1).encode()


def read_manifest(folder: Path) -> list[Written]:
    try:
        files = [
            Written(**entry) for entry in json.loads((folder / MANIFEST).read_bytes())["files"]
        ]
        if not all(isinstance(field, str) for file in files for field in file):
            raise TypeError
    except (FileNotFoundError, IsADirectoryError, ValueError, TypeError, KeyError):
        files = _named_in_results(folder)
    return [file for file in files if OUR_NAME.fullmatch(file.name)]


def _named_in_results(folder: Path) -> list[Written]:
    """Without their hashes all these count as edited: they make way, and none is deleted."""
    path = folder / RESULTS
    found = parsed_results(path.read_bytes()) if path.is_file() else None
    names = [*listed_files(found), *_UNLISTED, RESULTS] if found else []
    return [Written(name, "", "") for name in names]
