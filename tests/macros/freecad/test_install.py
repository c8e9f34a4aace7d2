"""`hoistwright install freecad`. No FreeCAD is needed."""

import json
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

import hoistwright
from command_line import contents, run
from hoistwright.machines import MACHINES
from hoistwright.pipeline.add_ons import freecad as installer
from hoistwright.pipeline.add_ons.freecad import install_freecad, mod_folders
from hoistwright.pipeline.add_ons.macros import macros_folder
from hoistwright.pipeline.errors import SurroundingsError

pytestmark = pytest.mark.slow

SOURCE = macros_folder() / "freecad"


@pytest.mark.parametrize(
    ("platform", "variable", "expected"),
    [
        ("linux", None, ".local/share/FreeCAD"),
        ("linux", "XDG_DATA_HOME", "chosen/FreeCAD"),
        ("linux", "FREECAD_USER_HOME", "chosen"),
        ("win32", "APPDATA", "chosen/FreeCAD"),
        ("win32", None, "AppData/Roaming/FreeCAD"),
        ("win32", "FREECAD_USER_DATA", "chosen"),
        ("darwin", None, "Library/Application Support/FreeCAD"),
    ],
)
def test_each_platform_has_its_folder_and_one_for_each_later_version(
    tmp_path, platform, variable, expected
):
    environment, data = {variable: str(tmp_path / "chosen")}, tmp_path / expected
    assert mod_folders(platform, environment, tmp_path) == [data / "Mod"]
    for name in ("v1-1", "v26-3", "vendor-files"):
        (data / name).mkdir(parents=True)
    wanted = [data / "Mod", data / "v1-1/Mod", data / "v26-3/Mod"]
    assert mod_folders(platform, environment, tmp_path) == wanted


def test_flatpak_and_snap_get_it_where_they_have_been_started(tmp_path):
    folders = [tmp_path / ".var/app/org.freecad.FreeCAD/data/FreeCAD/v1-1"]
    folders.append(tmp_path / "snap/freecad/common")
    for folder in folders:
        folder.mkdir(parents=True)
    assert {folder / "Mod" for folder in folders} < set(mod_folders("linux", {}, tmp_path))


def test_the_recorded_command_runs_whatever_python_the_cad_program_has(tmp_path):
    done = run("install", "freecad", "--to", tmp_path / "Mod")
    assert done.returncode == 0, done.stderr
    assert str(tmp_path / "Mod/Hoistwright") in done.stdout
    command = json.loads((tmp_path / "Mod/Hoistwright/installed.json").read_text())["command"]
    (tmp_path / "hoistwright.py").write_text("raise SystemExit('not the product')")
    foreign = {"PYTHONHOME": str(tmp_path), "PYTHONPATH": str(tmp_path)}
    printed = subprocess.check_output([*command, "--version"], env=foreign, cwd=tmp_path, text=True)
    assert printed.split() == ["hoistwright", hoistwright.__version__]


def test_installing_again_updates_our_files_and_loses_none_of_the_users(tmp_path, monkeypatch):
    source = tmp_path / "macros/freecad"
    (source / "old").mkdir(parents=True)
    for name in ("same.py", "updated.py", "edited.py", "old/dropped.py", "edited_dropped.py"):
        (source / name).write_text("first")
    monkeypatch.setattr(installer, "macros_folder", lambda: source.parent)
    (first,) = install_freecad(tmp_path / "Mod")
    for name in ("edited.py", "edited_dropped.py", "notes.txt", "new.py"):
        (first.folder / name).write_text("mine")
    for name in ("updated.py", "edited.py", "new.py"):
        (source / name).write_text("second")
    for name in ("old/dropped.py", "edited_dropped.py"):
        (source / name).unlink()

    (second,) = install_freecad(tmp_path / "Mod")
    kept = {"edited.py.kept-1", "edited_dropped.py.kept-1", "new.py.kept-1"}
    assert {file.name for file in second.kept} == kept
    held = contents(second.folder)
    del held["installed.json"]
    assert held == contents(source) | dict.fromkeys([*kept, "notes.txt"], b"mine")
    assert not (second.folder / "old").exists()


def test_a_damaged_record_is_written_anew(tmp_path):
    (installed,) = install_freecad(tmp_path)
    before = contents(installed.folder)
    (installed.folder / "installed.json").write_text("[1")
    assert install_freecad(tmp_path)[0].kept == ()
    assert contents(installed.folder) == before


def test_a_folder_that_cannot_take_it_is_an_error(tmp_path):
    (tmp_path / "file").touch()
    done = run("install", "freecad", "--to", tmp_path / "file")
    assert (done.returncode, "Traceback" in done.stderr) == (3, False)
    with pytest.raises(SurroundingsError, match="own source"):
        install_freecad(SOURCE)


def test_the_command_installs_inventors_rules_too(tmp_path):
    done = run("install", "inventor", "--to", tmp_path)
    assert done.returncode == 0, done.stderr
    assert f"Wrote {tmp_path / 'Hoistwright.iLogicVb'}" in done.stdout
    assert (tmp_path / "Hoistwright.iLogicVb").is_file()


def test_the_package_file_agrees_with_the_package():
    package = ElementTree.parse(SOURCE / "package.xml").getroot()
    assert package.findtext("{*}version") == hoistwright.__version__
    assert (SOURCE / package.findtext("{*}icon")).is_file()
    workbench = package.findtext("{*}content/{*}workbench/{*}classname")
    assert f"class {workbench}(" in (SOURCE / "freecad/hoistwright/init_gui.py").read_text()


def test_the_workbench_names_no_machine():
    code = "".join(Path(file).read_text(encoding="utf-8") for file in SOURCE.rglob("*.py"))
    assert [name for name in MACHINES if f'"{name}"' in code] == []
