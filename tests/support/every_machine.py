"""For each machine, the module `*_duties` with its `NAME`, `CORNERS` and `seeded_duties`."""

from importlib import import_module
from pathlib import Path

_MODULES = (import_module(file.stem) for file in sorted(Path(__file__).parent.glob("*_duties.py")))
DUTIES = {module.NAME: module for module in _MODULES}
CORNERS = [(machine, corner) for machine, duties in DUTIES.items() for corner in duties.CORNERS]
