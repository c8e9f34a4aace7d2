"""Puts the workbench where FreeCAD looks for add-ons."""

from __future__ import annotations

import json
import os
import re
import shutil
import sys
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

from hoistwright.pipeline.add_ons.macros import kept_name, macros_folder, own_command, write_whole
from hoistwright.pipeline.errors import SurroundingsError

NAME, RECORD = "Hoistwright", "installed.json"
FLATPAK_IDS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")


@dataclass(frozen=True)
class Installed:
    """`kept` are the new names of files that were in the way, or that the user had edited."""

    folder: Path
    kept: tuple[Path, ...]


def install_freecad(to: Path | None) -> list[Installed]:
    """`to` is a Mod folder. Without it, every FreeCAD of this user gets the add-on."""
    folders = [to] if to else mod_folders(sys.platform, os.environ, Path.home())
    return [_install(folder.expanduser().absolute() / NAME) for folder in folders]


def mod_folders(platform: str, environment: Mapping[str, str], home: Path) -> list[Path]:
    """FreeCAD 1.0 uses its data folder itself, and a later version a folder in it such as v1-1."""
    sandboxed: list[Path] = []
    if chosen := environment.get("FREECAD_USER_DATA") or environment.get("FREECAD_USER_HOME"):
        data = Path(chosen)
    elif platform == "win32":
        data = Path(environment.get("APPDATA") or home / "AppData/Roaming", "FreeCAD")
    elif platform == "darwin":
        data = home / "Library/Application Support/FreeCAD"
    else:
        data = Path(environment.get("XDG_DATA_HOME") or home / ".local/share", "FreeCAD")
        sandboxed = [home / ".var/app" / name / "data/FreeCAD" for name in FLATPAK_IDS]
        sandboxed.append(home / "snap/freecad/common")
    folders = []
    for base in (data, *(folder for folder in sandboxed if folder.is_dir())):
        versions = (path for path in base.glob("v*-*") if re.fullmatch(r"v\d+-\d+", path.name))
        folders += [path / "Mod" for path in (base, *sorted(filter(Path.is_dir, versions)))]
    return folders


def _install(folder: Path) -> Installed:
    source = macros_folder() / "freecad"
    if folder.resolve().is_relative_to(source.resolve()):
        raise SurroundingsError(f"{folder} is the add-on's own source; name another with --to.")
    wanted = {
        file.relative_to(source).as_posix(): file.read_bytes()
        for file in sorted(source.rglob("*"))
        if file.is_file() and "__pycache__" not in file.relative_to(source).parts
    }
    if not wanted:
        raise SurroundingsError(f"{source} is missing; install Hoistwright again.")

    ours, kept = _recorded_files(folder), []
    for name in dict.fromkeys([*ours, *wanted]):
        file = folder / name
        held = file.read_bytes() if file.is_file() else None
        if held == wanted.get(name):
            continue
        if held is not None and sha256(held).hexdigest() != ours.get(name):
            kept.append(file.rename(kept_name(file)))
        if name in wanted:
            write_whole(file, wanted[name])
        else:
            _remove(file, folder)
    files = {name: sha256(content).hexdigest() for name, content in wanted.items()}
    record = json.dumps({"command": own_command(), "files": files}, indent=2) + "\n"
    write_whole(folder / RECORD, record.encode())
    return Installed(folder, tuple(kept))


def _recorded_files(folder: Path) -> dict[str, str]:
    try:
        files = dict(json.loads((folder / RECORD).read_bytes())["files"])
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return {}
    inside = folder.resolve()
    return {n: digest for n, digest in files.items() if inside in (folder / n).resolve().parents}


def _remove(file: Path, top: Path) -> None:
    """With the folders that it leaves empty."""
    file.unlink(missing_ok=True)
    if file.suffix == ".py":
        shutil.rmtree(file.with_name("__pycache__"), ignore_errors=True)
    with suppress(OSError):
        for folder in (folder for folder in file.parents if top in folder.parents):
            folder.rmdir()
