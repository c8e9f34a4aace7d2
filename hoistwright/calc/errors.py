"""The ways in which a sound program can fail to size a machine. Any other error is a bug."""

from __future__ import annotations


class PinError(ValueError):
    """A size in `[fixed]` whose properties can't be known, or that no part could have."""

    def __init__(self, key: str, cause: str) -> None:
        super().__init__(key, cause)
        self.key, self.cause = key, cause

    def __str__(self) -> str:
        return f"fixed.{self.key}: {self.cause}"


class Misfit(ValueError):
    """Sizes that no part can have, or parts that can't go together."""


class NoRow(LookupError):
    """A table that has nothing to offer. `wanted` names the part that was looked for."""

    def __init__(self, wanted: str) -> None:
        super().__init__(wanted)
        self.wanted = wanted

    def __str__(self) -> str:
        return f"The table has no row for {self.wanted}"
