import os
import zipfile

import pytest

from command_line import contents, run
from places import CHECKOUT

pytestmark = pytest.mark.slow

# What the script that pip makes of the entry point does, and where the package was found
SCRIPT = """
import sys, hoistwright
from importlib.metadata import distribution
print(hoistwright.__file__)
(command,) = distribution("hoistwright").entry_points.select(name="hoistwright")
sys.exit(command.load()())
"""


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    done = run("build", "-t", "wheel", "-d", folder, program=("-m", "hatchling"), cwd=CHECKOUT)
    assert done.returncode == 0, done.stderr
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    return folder / "site"


def test_the_wheel_holds_the_whole_package_with_its_tables(unpacked):
    source = {name for name in contents(CHECKOUT / "hoistwright") if "__pycache__" not in name}
    shipped = set(contents(unpacked / "hoistwright"))
    assert "catalog/tables/wire_ropes.csv" in shipped
    assert shipped >= source


def test_the_wheel_installs_the_workbench_that_it_holds(unpacked, tmp_path):
    source = {n for n in contents(CHECKOUT / "macros") if "__pycache__" not in n}
    assert set(contents(unpacked / "hoistwright/macros")) == source
    arguments = ("install", "freecad", "--to", "Mod")
    done = run(*arguments, program=("-c", SCRIPT), cwd=tmp_path, PYTHONPATH=unpacked)
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith(f"{unpacked}{os.sep}")
    assert (tmp_path / "Mod/Hoistwright/freecad/hoistwright/init_gui.py").is_file()


def test_the_wheel_works_outside_the_checkout(unpacked, tmp_path):
    done = run(
        *("build", "lifting-platform", "--only", "cut,bom"),
        program=("-c", SCRIPT),
        cwd=tmp_path,
        PYTHONPATH=unpacked,
    )
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith(f"{unpacked}{os.sep}")
    assert {"results.json", "bom.xlsx"} <= contents(tmp_path / "build/lifting-platform").keys()
