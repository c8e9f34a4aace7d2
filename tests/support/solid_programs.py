"""The mark of tests that need gmsh and CalculiX."""

import os
import shutil
from importlib.util import find_spec

import pytest

needs_programs = pytest.mark.skipif(
    not (shutil.which("ccx") and find_spec("gmsh")) and os.environ.get("CI") != "true",
    reason="gmsh or CalculiX is not installed",
)
