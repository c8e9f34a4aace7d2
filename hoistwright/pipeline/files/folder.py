"""The build folder: one build at a time, and never a silent mix of two."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from hashlib import sha256
from itertools import count
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from filelock import FileLock, Timeout

from hoistwright.inputs.errors import DesignError, Place, Problem
from hoistwright.outputs.comparison import Snapshot, is_comparable
from hoistwright.outputs.results import RESULTS, listed_files, parsed_results
from hoistwright.pipeline.errors import SurroundingsError
from hoistwright.pipeline.files.manifest import (
    MANIFEST,
    OUR_NAME,
    Written,
    manifest_bytes,
    read_manifest,
)
from hoistwright.pipeline.files.transaction import (
    Staged,
    Transaction,
    require_unlocked,
    transaction,
)

LOCK, INCOMPLETE, KEPT = ".hoistwright-lock", "INCOMPLETE.txt", "kept"
# What Excel, AutoCAD and Inventor put beside a file that they have open, and Explorer's own files
_BY_PRODUCTS = re.compile(r"\..*|~\$.*|.*\.(dwl2?|lck)|thumbs\.db|desktop\.ini", re.IGNORECASE)
_WARNING = (
    b"Do not use this folder: a build is writing to it, or stopped half-way.\n"
    b"Run the build again, and this file goes.\n"
)


class File(NamedTuple):
    """`key` is the cache key of the job that made it."""

    name: str
    content: bytes
    key: str = ""


@dataclass(frozen=True)
class Changes:
    """`kept` pairs each file of the user's that was in the way with the place that it moved to.

    `foreign` are theirs too, and still lie among the shop files.
    """

    written: tuple[str, ...]
    unchanged: tuple[str, ...]
    removed: tuple[str, ...]
    kept: tuple[tuple[str, str], ...]
    foreign: tuple[str, ...]


@contextmanager
def opened(path: Path, waiting: Callable[[], None] = lambda: None) -> Iterator[BuildFolder]:
    """Waits for any other build of it. The system frees the lock of one that was killed."""
    if path.exists() and not path.is_dir():
        raise SurroundingsError(f"{path} is a file, so it can't be the build folder.")
    path.mkdir(parents=True, exist_ok=True)
    lock = FileLock(path / LOCK)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        waiting()
        lock.acquire()
    try:
        yield BuildFolder(path)
    finally:
        lock.release()


def whole_build(path: Path) -> Snapshot:
    if found := _snapshot(path):
        return found
    if not path.is_dir():
        cause = "is not a folder"
    elif (path / INCOMPLETE).exists():
        cause = "holds a build that is incomplete; run it again"
    elif (path / RESULTS).exists():
        cause = f"has a {RESULTS} that is damaged, or from another version of Hoistwright"
    else:
        cause = f"is not a build folder: it has no {RESULTS}"
    raise DesignError(Problem(Place(str(path)), "", cause))


def _snapshot(path: Path) -> Snapshot | None:
    """None unless the folder holds a whole build."""
    content = _content(path / RESULTS)
    if not content or (path / INCOMPLETE).exists() or not (results := parsed_results(content)):
        return None
    if not is_comparable(results):
        return None
    files = {
        name: _content(path / name) for name in listed_files(results) if OUR_NAME.fullmatch(name)
    }
    return Snapshot(results, {name: _digest(its or b"") for name, its in files.items()})


class BuildFolder:
    def __init__(self, path: Path) -> None:
        self.path, self._ours = path, read_manifest(path)

    def held(self, key: str) -> list[bytes] | None:
        """The contents of the files that a job left here earlier, if all of them are untouched."""
        contents = []
        for file in (file for file in self._ours if file.key == key):
            content = _content(self.path / file.name)
            if content is None or _digest(content) != file.sha256:
                return None
            contents.append(content)
        return contents or None

    def held_keys(self) -> frozenset[str]:
        return frozenset(key for key in {file.key for file in self._ours} if self.held(key))

    def require_kind(self, last_file: str) -> None:
        """A build and a family each end with a file of their own. Neither replaces the other."""
        if self._ours and (last := self._ours[-1].name) != last_file:
            kind = "a build" if last == RESULTS else "a family's results"
            raise DesignError(
                Problem(Place(str(self.path)), "", f"holds {kind}; name another folder")
            )

    def is_untouched(self, last_sha256: str) -> bool:
        """Whether it is whole, and as it was written by the build whose last file had this hash."""
        if not self._ours or self._ours[-1].sha256 != last_sha256:
            return False
        is_same = (_digest(_content(self.path / it.name) or b"") == it.sha256 for it in self._ours)
        return all(is_same) and not (self.path / INCOMPLETE).exists()

    def snapshot(self) -> Snapshot | None:
        """The last build as it was written, whatever has been edited since."""
        found = _snapshot(self.path)
        as_written = {file.name: file.sha256 for file in self._ours if file.sha256}
        return found and Snapshot(found.results, {**found.digests, **as_written})

    def files(self) -> list[Path]:
        """Those of ours, and the manifest."""
        return [self.path / name for name in (*(file.name for file in self._ours), MANIFEST)]

    def mark_incomplete(self) -> None:
        """Until the next `update`."""
        if not os.path.lexists(self.path / INCOMPLETE):
            with transaction(self.path) as change:
                change.put(change.stage(self.path / INCOMPLETE, _WARNING))

    def update(self, files: Sequence[File], records: Mapping[Path, bytes] | None = None) -> Changes:
        """Make these the only files of ours in the folder, or else change nothing.

        `records` are files elsewhere that stand or fall with them, and are put in place first.
        """
        if unsafe := [file.name for file in files if not OUR_NAME.fullmatch(file.name)]:
            raise ValueError(f"Not safe as file names: {unsafe}")
        wanted = {file.name: file.content for file in files}
        ours = [Written(file.name, _digest(file.content), file.key) for file in files]
        stale = [n for n in dict.fromkeys(file.name for file in self._ours) if n not in wanted]
        # On Windows and macOS a stale name in another case is the same file, and takes it along.
        leaving = {name.casefold() for name in stale}
        due = [
            name
            for name, content in wanted.items()
            if name.casefold() in leaving or _content(self.path / name) != content
        ]
        if due or stale or os.path.lexists(self.path / INCOMPLETE):
            due = [*(name for name in due if name != files[-1].name), files[-1].name]
        is_listed = not due and _content(self.path / MANIFEST) == manifest_bytes(ours)
        names = () if is_listed else (*due, *stale, MANIFEST)
        records, removed, kept = records or {}, list[str](), list[tuple[str, str]]()
        require_unlocked(self.path, [*(self.path / name for name in names), *records])
        with transaction(self.path) as change:
            for staged in [change.stage(*record, durable=True) for record in records.items()]:
                change.put(staged)
            if due:
                contents = {name: wanted[name] for name in due}
                removed, kept = self._exchange(change, contents, stale, ours)
            elif not is_listed:
                change.put(change.stage(self.path / MANIFEST, manifest_bytes(ours)))
        for folder in _folders(stale):
            with suppress(OSError):  # it stays if anything is left in it, or a program is in it
                (self.path / folder).rmdir()
        self._ours = ours
        unchanged = tuple(name for name in wanted if name not in due)
        return Changes(tuple(due), unchanged, tuple(removed), tuple(kept), self._foreign(wanted))

    def _exchange(
        self,
        change: Transaction,
        due: Mapping[str, bytes],
        stale: Sequence[str],
        ours: Sequence[Written],
    ) -> tuple[list[str], list[tuple[str, str]]]:
        """In an order that a killed process may leave at any step.

        Names change under the warning and without the last file, such as results.json, while the
        manifest owns both the old and the new content.
        """

        def staged(*files: tuple[str, bytes]) -> list[Staged]:
            return [change.stage(self.path / name, content) for name, content in files]

        before = staged((MANIFEST, manifest_bytes([*self._ours, *ours])), (INCOMPLETE, _WARNING))
        after = staged(*due.items(), (MANIFEST, manifest_bytes(ours)))
        number = next(n for n in count(1) if not os.path.lexists(self.path / KEPT / str(n)))
        removed, kept = [], []

        def clear(name: str) -> None:
            if not os.path.lexists(path := self.path / name):
                return
            content = _content(path)
            if content is not None and (content == due.get(name) or self._is_ours(name, content)):
                change.remove(path)
                removed.extend([name] if name in stale else [])
            else:
                change.move(path, self.path / (place := f"{KEPT}/{number}/{name}"))
                kept.append((name, place))

        if _content(self.path / INCOMPLETE) != _WARNING:
            clear(INCOMPLETE)
        for file in before:
            change.put(file)
        not_folders = (name for name in _folders(due) if not (self.path / name).is_dir())
        for name in ([*due][-1], *not_folders, *stale, *due):
            clear(name)
        for file in after:
            change.put(file)
        change.remove(self.path / INCOMPLETE)
        return removed, kept

    def _is_ours(self, name: str, content: bytes) -> bool:
        same_name = (file for file in self._ours if file.name.casefold() == name.casefold())
        return _digest(content) in {file.sha256 for file in same_name}

    def _foreign(self, ours: Mapping[str, bytes]) -> tuple[str, ...]:
        files = (
            file for folder in ("step", "dxf", "cut") for file in self.path.glob(f"{folder}/*")
        )
        shop_files = (file for file in files if not _BY_PRODUCTS.fullmatch(file.name))
        names = (f"{file.parent.name}/{file.name}" for file in shop_files)
        return tuple(sorted(name for name in names if name not in ours))


def _folders(names: Iterable[str]) -> list[str]:
    return sorted({PurePosixPath(name).parent.name for name in names} - {""})


def _content(file: Path) -> bytes | None:
    try:
        return file.read_bytes() if file.is_file() else None
    except PermissionError:  # some programs let no other read a file that they have open
        require_unlocked(file.parent, [file])
        return file.read_bytes()


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()
