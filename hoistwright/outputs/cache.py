"""How an output asks for work to be kept between files and builds, without knowing the cache."""

from collections.abc import Callable
from typing import TypeAlias

Keep: TypeAlias = Callable[[object, Callable[[], list[bytes]]], list[bytes]]
"""Takes plain data that says all that the work depends on, and the work."""


def made_anew(content: object, make: Callable[[], list[bytes]]) -> list[bytes]:
    return make()
