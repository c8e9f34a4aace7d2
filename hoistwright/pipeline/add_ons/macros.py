"""What the add-ons of all CAD programs need: their files, and the way to start this program."""

from __future__ import annotations

import os
import site
import sys
from itertools import count
from pathlib import Path

from hoistwright.pipeline.files.transaction import require_unlocked, transaction

PACKAGE = Path(__file__).resolve().parents[2]


def macros_folder() -> Path:
    """Inside the package in a wheel, and beside it in a checkout."""
    shipped = PACKAGE / "macros"
    return shipped if shipped.is_dir() else PACKAGE.parent / "macros"


def own_command() -> list[str]:
    """How another program starts this installation.

    A CAD program may set PYTHONHOME and PYTHONPATH for a Python of its own, and the working folder
    may hold any module, so both are ignored. A virtual environment's Python is a link that must not
    be followed.
    """
    user_packages = site.ENABLE_USER_SITE and os.path.isdir(site.getusersitepackages())
    isolation = ["-E", "-P"] if user_packages else ["-I"]  # -I would hide `pip install --user`
    return [os.path.abspath(sys.executable), *isolation, "-m", "hoistwright"]


def kept_name(file: Path) -> Path:
    """A free name for a file that the user has edited."""
    names = (file.with_name(f"{file.name}.kept-{n}") for n in count(1))
    return next(name for name in names if not os.path.lexists(name))


def write_whole(file: Path, content: bytes) -> None:
    """A CAD program never finds it half-written."""
    require_unlocked(file.parent, [file])
    with transaction(file.parent) as change:
        change.put(change.stage(file, content))
