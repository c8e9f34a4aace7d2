"""Waits for files to be saved. It polls: that also sees a file replaced, or on a network drive."""

from __future__ import annotations

import time
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import TypeAlias

from hoistwright.pipeline.files.transaction import is_locked

POLL_SECONDS = 0.15
_Stamp: TypeAlias = tuple[int, int, int] | None


class Watched:
    """Add a file before reading it, so that a save during the work is not missed."""

    def __init__(self) -> None:
        self._stamps: dict[Path, _Stamp] = {}

    def add(self, files: Iterable[Path]) -> None:
        self._stamps |= {file: _stamp(file) for file in files}

    def wait_for_save(self, locked: Collection[Path] = ()) -> None:
        """Until one has changed and then lain still, since an editor may write in several steps.

        Or until the files are free that were `locked` against the last build.
        """
        before = self._stamps
        while True:
            time.sleep(POLL_SECONDS)
            now = {file: _stamp(file) for file in self._stamps}
            is_freed = locked and not any(map(is_locked, locked))
            if now == before and (is_freed or now != self._stamps):
                self._stamps = now
                return
            before = now


def _stamp(file: Path) -> _Stamp:
    try:
        status = file.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
