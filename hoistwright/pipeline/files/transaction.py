"""Changes to a user's files that take effect together, or not at all.

Windows lets nobody rename or delete a file that a spreadsheet, a PDF viewer or a CAD program has
open. So such files are looked for first, and since one may be opened at any time, every change is
a rename that can be taken back.
"""

from __future__ import annotations

import errno
import os
import shutil
import stat
import time
from collections.abc import Collection, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple
from uuid import uuid4

from hoistwright.pipeline.errors import SurroundingsError

STAGING, MAX_NAMED = ".hoistwright-staging", 10
# A virus scanner or a search index holds a new file for a moment.
RETRY_SECONDS: tuple[float, ...] = (0.05, 0.15, 0.3, 0.5)
_SHARING_VIOLATION, _LOCK_VIOLATION = 32, 33


class LockedError(SurroundingsError):
    """`paths` are the files that `is_locked` finds open in another program, or read-only."""

    def __init__(self, message: str, paths: Collection[Path] = ()) -> None:
        super().__init__(message)
        self.paths = paths


class Staged(NamedTuple):
    source: Path
    target: Path


@contextmanager
def transaction(folder: Path) -> Iterator[Transaction]:
    """Any exception takes back all that was done. One process at a time may work on a folder."""
    with ExitStack() as cleanup:
        changes = Transaction(folder, cleanup)
        try:
            yield changes
        except BaseException:
            changes.roll_back()
            raise


class Transaction:
    """`stage` needs room on the disk, so it comes before any call that changes a name."""

    def __init__(self, folder: Path, cleanup: ExitStack) -> None:
        self._folder, self._cleanup = folder, cleanup
        self._renames: list[tuple[Path, Path, Path | None]] = []
        self._new_folders: list[Path] = []
        shutil.rmtree(folder / STAGING, ignore_errors=True)  # what a killed process left
        cleanup.callback(shutil.rmtree, folder / STAGING, ignore_errors=True)

    def stage(self, target: Path, content: bytes, *, durable: bool = False) -> Staged:
        """A `durable` file can't be made again, so it must outlast a power cut."""
        with self._about(target):
            (source := self._aside(target, "partial")).write_bytes(content)
            if durable:
                with source.open("r+b") as file:
                    os.fsync(file.fileno())
        return Staged(source, target)

    def put(self, staged: Staged) -> None:
        """The target is never missing or half-written, even if this process is killed."""
        previous = None
        with self._about(staged.target):
            if os.path.lexists(staged.target):
                previous = self._aside(staged.target, "previous")
                shutil.copy2(staged.target, previous, follow_symlinks=False)
            self._rename(*staged, previous)

    def move(self, path: Path, to: Path) -> None:
        with self._about(path):
            self._rename(path, to)

    def remove(self, path: Path) -> None:
        with self._about(path):
            self._rename(path, self._aside(path, "removed"))

    def roll_back(self) -> None:
        """It stops at a step that fails, so it leaves only what a killed process could leave."""
        try:
            for source, target, previous in reversed(self._renames):
                if not os.path.lexists(source):  # or else that step was never taken
                    _replace(*((previous, target) if previous else (target, source)))
        except OSError as error:
            raise SurroundingsError(
                f"{target}: {error.strerror}. The change to {self._folder} is half done. "
                "Close its files in other programs, and run again."
            ) from error
        for folder in reversed(self._new_folders):
            with suppress(OSError):
                folder.rmdir()

    def _rename(self, source: Path, target: Path, previous: Path | None = None) -> None:
        self._new_folders += (it for it in reversed(target.parents) if not os.path.lexists(it))
        target.parent.mkdir(parents=True, exist_ok=True)
        self._renames.append((source, target, previous))
        _replace(source, target)

    def _aside(self, path: Path, ending: str) -> Path:
        """A hidden place on the disk that `path` is on."""
        if path.parent.resolve().is_relative_to(self._folder.resolve()):
            (self._folder / STAGING).mkdir(parents=True, exist_ok=True)
            return self._folder / STAGING / uuid4().hex[:12]
        beside = path.with_name(f".{path.name}.{ending}")
        self._cleanup.callback(_discard, beside)
        return beside

    @contextmanager
    def _about(self, path: Path) -> Iterator[None]:
        """An error names the user's file, and never its stand-in."""
        try:
            yield
        except OSError as error:
            # Windows says only "access is denied" if it is the target that is open.
            if _is_open(path):
                raise _locked(self._folder, [path], []) from error
            if _is_busy(error):
                raise LockedError(str(_locked(self._folder, [path], []))) from error
            raise OSError(error.errno, error.strerror, str(path)) from error


def require_unlocked(folder: Path, paths: Iterable[Path]) -> None:
    """Names them all at once. Those in `folder` are named as in it."""
    locked = [path for path in dict.fromkeys(paths) if is_locked(path)]
    read_only = [path for path in locked if _is_read_only(path)]
    held = [path for path in locked if path not in read_only]
    for seconds in RETRY_SECONDS:
        if held:
            time.sleep(seconds)
            held = [path for path in held if _is_open(path)]
    if held or read_only:
        raise _locked(folder, held, read_only)


def is_locked(path: Path) -> bool:
    """Excel's owner file, such as ~$bom.xlsx, is no sign of it: a crash leaves that behind."""
    return _is_read_only(path) or _is_open(path)


def _is_open(path: Path) -> bool:
    try:
        path.rename(path)  # which changes nothing, but takes the same rights as any rename
    except OSError as error:
        return _is_busy(error)
    return False


def _is_read_only(path: Path) -> bool:
    """As a vault leaves a file that is not checked out."""
    try:
        mode = path.lstat().st_mode
    except OSError:
        return False
    return stat.S_ISREG(mode) and not mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH)


def _is_busy(error: OSError) -> bool:
    """EBUSY is what Linux and macOS say of an open file on a Windows share."""
    code = getattr(error, "winerror", None)
    return code in (_SHARING_VIOLATION, _LOCK_VIOLATION) or error.errno == errno.EBUSY


def _replace(source: Path, target: Path) -> None:
    for seconds in (*RETRY_SECONDS, None):
        try:
            source.replace(target)
            return
        except OSError as error:
            if error.errno == errno.EXDEV:  # a linked folder may lead to another disk
                shutil.move(source, target)
                return
            if seconds is None or error.errno not in (errno.EACCES, errno.EBUSY):
                raise
            time.sleep(seconds)


def _discard(file: Path) -> None:
    with suppress(OSError):
        file.unlink()


def _locked(folder: Path, held: list[Path], read_only: list[Path]) -> LockedError:
    def named(paths: list[Path]) -> str:
        names = [
            path.relative_to(folder).as_posix() if path.is_relative_to(folder) else str(path)
            for path in paths[:MAX_NAMED]
        ]
        more = f" and {len(paths) - MAX_NAMED} more" if paths[MAX_NAMED:] else ""
        return ", ".join(names) + more

    steps = [f"close {named(held)}, which another program has open"] if held else []
    steps += [f"make the read-only {named(read_only)} writable"] if read_only else []
    return LockedError(f"{folder}: {'; '.join(steps)}. Then run again.", [*held, *read_only])
