"""The installed wheel, used as a user would. `windows` and `versions` run this on their Pythons."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path
from tempfile import TemporaryFile

import openpyxl
import pytest

from command_line import contents

DESIGN = """\
format = 1
machine = "sheave"
[title]
project = "Förderturm Łódź"
[duty]
rope_force = "20 kN"
"""
API = """\
import cadquery  # before us, so that the kernel's libraries are loaded first
import hoistwright
result = hoistwright.size(hoistwright.load("head.toml"))
print(*hoistwright.build(result, "api", only="bom").written, len(result.to_cadquery().children))
"""
BUILD, GIVE_UP_SECONDS = Path("build/head"), 600
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows locks an open file")


def python(*arguments, exits=0):
    """What it prints, which on Windows is in the local code page."""
    with TemporaryFile() as output:  # Wine's desktop would inherit a pipe, and never close it
        command = (sys.executable, *arguments)
        done = subprocess.run(command, stdout=output, stderr=output, timeout=GIVE_UP_SECONDS)
        output.seek(0)
        told = output.read().decode(errors="replace")
    assert done.returncode == exits and "Traceback" not in told, told
    return told


def hoistwright(*arguments, exits=0):
    return python("-m", "hoistwright", *arguments, exits=exits)


def release(*options, exits=0):
    return hoistwright("release", "head.toml", "--jobs", "2", *options, exits=exits)


def family(*forces, exits=0):
    book = openpyxl.Workbook()
    for row in ("rope_force", *forces):
        book.active.append([row])
    book.save("range.xlsx")
    options = ("--build", "--only", "bom", "--jobs", "2", "-o", "range")
    return hoistwright("family", "head.toml", "range.xlsx", *options, exits=exits)


def visible(folder):
    return {name: it for name, it in contents(Path(folder)).items() if name[0] != "."}


@pytest.fixture(scope="module", autouse=True)
def home(tmp_path_factory):
    """Of a user whose name has a space, and letters outside the code page."""
    (work := tmp_path_factory.mktemp("home") / "Zoë Łuk/work").mkdir(parents=True)
    with pytest.MonkeyPatch.context() as patch:
        for name in ("HOISTWRIGHT_CACHE", "TMPDIR", "TEMP", "TMP"):
            work.with_name(name).mkdir()
            patch.setenv(name, str(work.with_name(name)))
        patch.delenv("PYTHONPATH", raising=False)
        patch.chdir(work)
        Path("head.toml").write_text(DESIGN, encoding="utf-8-sig", newline="\r\n")  # as by Notepad
        yield


@pytest.fixture(scope="module")
def built(home):
    hoistwright("build", "head.toml", "--jobs", "2")


@pytest.fixture(scope="module")
def released(built):
    release("--date", "2027-01-15")


@pytest.fixture(scope="module")
def ranged(home):
    family("10 kN", "20 kN")


def test_the_wheel_is_what_runs():
    assert "site-packages" in python("-c", "import hoistwright; print(hoistwright.__file__)")


def test_check_with_a_table_that_was_piped_to_a_file():
    with open("ropes.csv", "wb") as file:
        command = (sys.executable, "-m", "hoistwright", "list", "--catalog", "ropes")
        subprocess.run(command, stdout=file, check=True)
    told = hoistwright("check", "head.toml", "--set", "catalog.ropes=ropes.csv")
    assert "VERIFIED: all" in told and "ropes.csv" in told


def test_two_workers_build_every_kind_of_file(built):
    files = visible(BUILD)
    found = json.loads(files["results.json"])
    assert found["verified"] and found["title"]["project"] == "Förderturm Łódź"
    for item in (item for item in found["items"] if item["kind"] != "bought"):
        assert b"MANIFOLD_SOLID_BREP" in files[item["step"]]
        assert "Łódź" in files[item["sheets"][0]].decode()
    assert files["report.pdf"].startswith(b"%PDF") and files["drawings.pdf"].startswith(b"%PDF")
    assert found["root"].encode() in files["index.html"]
    assert openpyxl.load_workbook(BUILD / "bom.xlsx").sheetnames[0] == "Parts list"
    assert b"\r" not in files["results.json"] + files["index.html"]


def test_release(released):
    (issued,) = json.loads(Path("head.release.json").read_bytes())["releases"]
    assert set(issued["sheets"].values()) == {"A"}
    with zipfile.ZipFile("head-release-1.zip") as packed:
        assert packed.read("drawings.pdf") == (BUILD / "drawings.pdf").read_bytes()
        assert "dxf/RS-00-00_revA.dxf" in packed.namelist()


def test_a_family_from_a_workbook_and_a_sweep_with_its_chart(ranged):
    assert Path("range/variants/003/bom.xlsx").is_file()
    hoistwright("sweep", "sheave", "--vary", "rope_force=10 kN;20 kN", "--jobs", "1", "-o", "grid")
    assert any(content.startswith(b"\x89PNG") for content in visible("grid").values())


def test_the_python_interface(built):
    *written, children = python("-c", API).split()
    assert "bom.xlsx" in written and int(children) > 1
    assert Path("api/bom.xlsx").read_bytes() == (BUILD / "bom.xlsx").read_bytes()


@on_windows
def test_an_open_workbook_leaves_the_last_build_and_release_whole(released):
    before = visible(Path())
    with open(BUILD / "bom.xlsx", "rb"):
        told = hoistwright(
            "build", "head.toml", "--only", "bom", "--set", "rope_force=30 kN", exits=3
        )
        assert "close bom.xlsx" in told
    with open(BUILD / "report.pdf", "rb"):
        assert "close report.pdf" in release("--set", "rope_force=21 kN", exits=3)
    assert visible(Path()) == before


@on_windows
def test_an_open_workbook_leaves_the_last_family_whole(ranged):
    before = visible("range")
    with open("range/family.xlsx", "rb"):
        assert "close family.xlsx" in family("12 kN", "24 kN", exits=3)
    assert visible("range") == before
