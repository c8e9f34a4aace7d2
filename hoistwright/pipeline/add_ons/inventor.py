"""Puts the iLogic rules in place, each joined into one file that needs no other."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Sequence
from pathlib import Path

import platformdirs

from hoistwright.pipeline.add_ons.macros import kept_name, macros_folder, own_command, write_whole

RULE = "Hoistwright.iLogicVb"
MARKING_RULE = "Hoistwright out of date.iLogicVb"
_SHARED = (
    *("DutyReader", "QuantityWriter", "Json", "Fingerprint", "Refusal"),
    *("ModelDocument", "LinkedModel", "DocumentNotes", "EditScope"),
)
# The first of each has the imports and Sub Main, which iLogic wants at the top.
SOURCES = {
    RULE: ("Main", "Launcher", "Verdict", "Triggers", *_SHARED),
    MARKING_RULE: ("MarkOutOfDate", *_SHARED),
}
_SEAL = b"' Written by `hoistwright install inventor`: "


def default_folder() -> Path:
    """Inventor has no folder of its own for external rules: the user names this one to it."""
    return platformdirs.user_documents_path() / "Hoistwright" / "iLogic"


def install_inventor(to: Path | None) -> list[Path]:
    """Returns the rules, and the copies kept of any that the user had edited."""
    folder = to or default_folder()
    written = []
    for name, sources in SOURCES.items():
        files = (macros_folder() / "inventor" / f"{source}.vb" for source in sources)
        parts = [file.read_text(encoding="ascii") for file in files]
        if name == RULE:
            parts.append(_command_function(own_command()))
        written += _put(folder / name, _sealed("\n".join(parts).replace("\n", "\r\n").encode()))
    return written


def _command_function(command: Sequence[str]) -> str:
    # On Windows, Python would write to a pipe in the local code page.
    words = ", ".join(map(_literal, [command[0], "-X", "utf8", *command[1:]]))
    return (
        f"Function InstalledCommand() As String()\n    Return New String() {{{words}}}\n"
        "End Function\n"
    )


def _literal(text: str) -> str:
    """In ASCII, so that it does not matter which encoding iLogic assumes."""

    def by_number(sign: re.Match[str]) -> str:
        units = memoryview(sign[0].encode("utf-16", "surrogatepass")).cast("H")[1:]
        return '" & ' + " & ".join(f"ChrW({unit})" for unit in units) + ' & "'

    return '"' + re.sub(r"[^ !#-~]", by_number, text) + '"'


def _sealed(body: bytes) -> bytes:
    """With a last line that tells a later install whether the file was edited."""
    return body + _SEAL + hashlib.sha256(body).hexdigest().encode() + b"\r\n"


def _put(path: Path, content: bytes) -> list[Path]:
    kept = []
    if path.exists() and (old := path.read_bytes()) != _sealed(old.rpartition(_SEAL)[0]):
        kept.append(kept_name(path))
        kept[0].write_bytes(old)
    write_whole(path, content)
    return [path, *kept]
