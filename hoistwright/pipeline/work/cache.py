"""A disk cache of solids and finished files. It only ever saves time: no fault in it is fatal."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

from platformdirs import user_cache_path

from hoistwright.inputs.errors import DesignError, Place, Problem, quoted
from hoistwright.pipeline.work.fingerprint import Fingerprints

LIMIT_VARIABLE, DEFAULT_MEGABYTES = "HOISTWRIGHT_CACHE_MB", 1000
_DIGEST_BYTES, _LENGTH_BYTES = 32, 8
_ENTRY = re.compile(r"[0-9a-f]{64}(\.\d+)?")  # with the ending of one that was left half-written


@dataclass(frozen=True)
class Cache:
    """An entry is a checksum of its key and content, then each blob behind its length."""

    folder: Path

    def get(self, key: str) -> list[bytes] | None:
        """None if the entry is missing or damaged."""
        try:
            entry = self._path(key).read_bytes()
        except OSError:
            return None
        checksum, content = entry[:_DIGEST_BYTES], entry[_DIGEST_BYTES:]
        if checksum != _checksum(key, content):
            return None
        with suppress(OSError):
            os.utime(self._path(key))  # `trim` goes by the last use
        blobs = []
        while content:
            end = _LENGTH_BYTES + int.from_bytes(content[:_LENGTH_BYTES])
            blobs.append(content[_LENGTH_BYTES:end])
            content = content[end:]
        return blobs

    def put(self, key: str, blobs: Sequence[bytes]) -> None:
        content = b"".join(len(blob).to_bytes(_LENGTH_BYTES) + blob for blob in blobs)
        path = self._path(key)
        partial = path.with_suffix(f".{os.getpid()}")
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            try:
                partial.write_bytes(_checksum(key, content) + content)
                partial.replace(path)
            finally:
                partial.unlink(missing_ok=True)

    def kept(self, content: object, make: Callable[[], list[bytes]]) -> list[bytes]:
        """What `make` gives, made only once for this plain data."""
        if not (blobs := self.get(key := Fingerprints().key(content))):
            self.put(key, blobs := make())
        return blobs

    def trim(self, most_bytes: int) -> None:
        """Drops what has gone unused for longest. Files that are not entries are never touched."""
        entries = []
        for path in self.folder.glob("??/*"):
            if _ENTRY.fullmatch(path.parent.name + path.name):
                with suppress(OSError):
                    status = path.stat()
                    entries.append((status.st_mtime_ns, status.st_size, path))
        excess = sum(size for _, size, _ in entries) - most_bytes
        for _, size, path in sorted(entries):
            if excess <= 0:
                break
            with suppress(OSError):
                path.unlink()
                excess -= size

    def _path(self, key: str) -> Path:
        return self.folder / key[:2] / key[2:]


@contextmanager
def user_cache() -> Iterator[Cache]:
    """The user's cache. If that can't be written, one that lasts for this build."""
    named = os.environ.get("HOISTWRIGHT_CACHE")
    folder = Path(named).expanduser() if named else user_cache_path("hoistwright", appauthor=False)
    if _is_writable(folder):
        most_bytes = _most_megabytes() * 10**6
        try:
            yield Cache(folder)
        finally:
            Cache(folder).trim(most_bytes)
    else:
        with tempfile.TemporaryDirectory(
            prefix="hoistwright-", ignore_cleanup_errors=True
        ) as scratch:
            yield Cache(Path(scratch))


def _most_megabytes() -> int:
    stated = os.environ.get(LIMIT_VARIABLE, "").strip() or str(DEFAULT_MEGABYTES)
    if not re.fullmatch(r"[0-9]{1,9}", stated):
        cause = f"{quoted(stated)} is not a whole number of megabytes, such as {DEFAULT_MEGABYTES}"
        raise DesignError(Problem(Place(LIMIT_VARIABLE), "", cause))
    return int(stated)


def _is_writable(folder: Path) -> bool:
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder.is_dir() and os.access(folder, os.W_OK)


def _checksum(key: str, content: bytes) -> bytes:
    return sha256(key.encode() + content).digest()
