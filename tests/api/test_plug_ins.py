"""A machine from another package, installed by pip."""

import json
import os
import shutil

import pytest

from command_line import run
from places import EXAMPLES

pytestmark = pytest.mark.slow

EXAMPLE = EXAMPLES / "plug-in"


def paths(site):
    return os.pathsep.join(filter(None, (str(site), os.environ.get("PYTHONPATH"))))


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plug-in")
    source = shutil.copytree(EXAMPLE, folder / "source")
    offline = ("--no-index", "--no-deps", "--no-build-isolation")
    done = run("install", *offline, "--target", folder / "site", source, program=("-m", "pip"))
    assert done.returncode == 0, done.stderr
    return folder / "site"


def registered(folder, name, target, code):
    (folder / "stray.py").write_text(code, encoding="utf-8")
    (info := folder / "stray-1.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: stray\nVersion: 1\n")
    (info / "entry_points.txt").write_text(f"[hoistwright.machines]\n{name} = {target}\n")
    return paths(folder)


def test_it_works_with_every_command_and_gets_its_sheets(site, tmp_path):
    def command(*words):
        done = run(*words, cwd=tmp_path, PYTHONPATH=paths(site))
        assert done.returncode == 0, done.stderr
        return done.stdout

    assert "lifting-lug" in command("list")
    assert "lug.thickness" in command("list", "lifting-lug")
    command("new", "lifting-lug")
    checked = json.loads(command("check", "lifting-lug.toml", "--json", "--set", "rated_load=5 t"))
    assert checked["values"]["lug.force"]["value"] == pytest.approx(4 * 5000 * 9.81)
    command("build", "lifting-lug.toml", "--jobs", 2, "-o", "out")
    files = {path.name for path in (tmp_path / "out").rglob("*")}
    assert {"LL-00-00.step", "LL-00-00.dxf", "LL-00-01.dxf", "drawings.pdf", "bom.xlsx"} <= files


def test_it_works_from_python_also_if_it_is_imported_first(site):
    script = "import hoistwright_lug, hoistwright as h; print(h.size(h.design('lifting-lug')))"
    assert "verified" in run(program=("-c", script), PYTHONPATH=paths(site)).stdout


@pytest.mark.parametrize(
    ("code", "said"),
    [
        ("raise ImportError('no such module')", "ImportError: no such module"),
        ("MACHINE = 3", "not a hoistwright Machine"),
        ("from hoistwright.machines.sheave import MACHINE", 'its schema calls it "sheave"'),
    ],
)
def test_a_broken_one_is_named_and_harms_no_other(tmp_path, code, said):
    path = registered(tmp_path, "stray", "stray:MACHINE", code)
    listed, asked = run("list", PYTHONPATH=path), run("check", "stray", PYTHONPATH=path)
    assert listed.returncode == 0 and "jib-crane" in listed.stdout and said in listed.stderr
    assert asked.returncode == 3 and said in asked.stderr and "Traceback" not in asked.stderr


def test_it_cannot_take_the_name_of_one_of_ours(tmp_path):
    path = registered(tmp_path, "sheave", "stray:MACHINE", "raise SystemExit(9)")
    assert run("check", "sheave", PYTHONPATH=path).returncode == 0
    assert "another machine has that name" in run("list", PYTHONPATH=path).stderr


def test_the_cache_key_of_its_own_family_follows_its_code(tmp_path):
    script = (
        "import stray; from hoistwright.pipeline.work.fingerprint import Fingerprints as F; "
        "print(F().key(stray.Block()))"
    )
    keys = []
    for side in (1, 1, 22):
        code = f"import dataclasses\n@dataclasses.dataclass\nclass Block:\n    side = {side}\n"
        (tmp_path / "stray.py").write_text(code, encoding="utf-8")
        keys.append(run(program=("-c", script), PYTHONPATH=paths(tmp_path)).stdout)
    assert keys[0] and keys[0] == keys[1] != keys[2]
