"""Holds a file open as another program does on Windows: really there, and elsewhere in effect."""

import errno
import os
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

ACCESS_DENIED, SHARING_VIOLATION = 5, 32


@contextmanager
def held_open(path, *, readable=True):
    """A folder is held as a console holds the one that it is in."""
    with (_really if sys.platform == "win32" else _in_effect)(Path(path).absolute(), readable):
        yield


@contextmanager
def _really(path, readable):
    import _winapi

    share_read_and_write, may_be_a_folder = 3, 0x02000000
    sharing = share_read_and_write if readable else 0
    handle = _winapi.CreateFile(
        str(path), _winapi.GENERIC_READ, sharing, 0, _winapi.OPEN_EXISTING, may_be_a_folder, 0
    )
    try:
        yield
    finally:
        _winapi.CloseHandle(handle)


@contextmanager
def _in_effect(path, readable):
    def refusing(real, *codes):
        """Each code is that for the held file as one more argument."""

        def call(*arguments, **options):
            for argument, code in zip(arguments, codes, strict=False):
                if Path(argument).absolute() == path:
                    error = PermissionError(errno.EACCES, "Permission denied", str(argument))
                    error.winerror = code
                    raise error
            return real(*arguments, **options)

        return call

    with pytest.MonkeyPatch.context() as patch:
        for name in ("rename", "replace"):
            patch.setattr(os, name, refusing(getattr(os, name), SHARING_VIOLATION, ACCESS_DENIED))
        for name in ("unlink", "remove", "rmdir"):
            patch.setattr(os, name, refusing(getattr(os, name), SHARING_VIOLATION))
        if not readable:
            patch.setattr(Path, "read_bytes", refusing(Path.read_bytes, None))
        yield
