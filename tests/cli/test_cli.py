import json
from dataclasses import replace
from pathlib import Path

import pytest
from click.testing import CliRunner

from command_line import TINY, contents, run
from hoistwright import __version__, machines
from hoistwright.cli.commands import app
from hoistwright.generators.turned import Turned
from tiny_machine import MACHINES


@pytest.fixture
def hoistwright(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "120")
    monkeypatch.setattr(machines, "MACHINES", dict(MACHINES), raising=False)
    return lambda *arguments: CliRunner().invoke(app, arguments, catch_exceptions=False)


def lines(result):
    return [" ".join(line.split()) for line in result.stdout.splitlines()]


def test_version(hoistwright):
    assert hoistwright("--version").stdout == f"hoistwright {__version__}\n"


def test_list_names_the_machines_and_their_keys(hoistwright):
    assert lines(hoistwright("list")) == ["stand Posts on feet"]
    shown = lines(hoistwright("list", "stand"))
    assert "rated_load kg 1300 kg 250 to 5000 kg (accepted: 10 to 50000 kg) The load" in shown
    assert "[fixed] Sizes that you may pin" in shown
    assert "post.diameter mm 2 to 60 mm Post Ø" in shown


def test_list_for_programs(hoistwright):
    stand = json.loads(hoistwright("list", "stand", "--json").stdout)
    assert json.loads(hoistwright("list", "--json").stdout) == {"machines": [stand]}
    load, offset, *_ = stand["duty"]
    assert (load["key"], load["unit"], load["default"]) == ("rated_load", "kg", 1300)
    assert (load["limits"], load["usual"]) == ([10, 50_000], [250, 5000])
    assert (offset["default"], offset["derived"]) == (None, "a tenth of height")
    assert [key["key"] for key in stand["factors"]] == ["post.stress", "sheave.efficiency"]


def test_new_writes_a_file_that_checks_and_never_overwrites(hoistwright):
    assert hoistwright("new", "stand").exit_code == 0
    assert hoistwright("check", "stand.toml").exit_code == 0
    Path("mine.toml").write_text("mine")
    result = hoistwright("new", "stand", "-o", "mine.toml")
    assert (result.exit_code, Path("mine.toml").read_text()) == (2, "mine")
    assert "exists" in result.stderr


def test_the_summary_marks_what_the_user_should_notice(hoistwright):
    settings = ("rated_load=0.1 t", "fixed.post.diameter=20 mm", "factors.post.stress=50 MPa")
    result = hoistwright("check", "stand", *(f"--set={s}" for s in settings))
    assert result.exit_code == 0
    assert {
        "rated_load 100 kg outside the usual 250 to 5000 kg",
        "height 200 mm default",
        "post.stress 50 MPa default: 40 MPa",
        "post.diameter 20 mm (pinned)",
        "post.force 490.5 N",
        "post.strength 0.03 1.561 MPa 50 MPa",
        "VERIFIED: all 2 checks hold, with post.stress overridden",
    } <= set(lines(result))


def test_a_failing_check_exits_1_with_its_figures_and_remedy(hoistwright):
    result = hoistwright("check", "stand", "--set", "rated_load=10 t")
    assert result.exit_code == 1
    # 49 050 N on Ø30, which is 706.9 mm²
    assert "post.strength: utilisation 1.73, demand 69.39 MPa, capacity 40 MPa" in result.stdout
    assert "Add legs." in result.stdout
    assert "NOT VERIFIED" in result.stdout


def test_json_is_all_that_is_printed_even_when_a_check_fails(hoistwright):
    result = hoistwright("check", "stand", "--json", "--set", "rated_load=10 t")
    assert (result.exit_code, result.stderr) == (1, "")
    assert json.loads(result.stdout)["verified"] is False


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("check", "stnad"), 'did you mean "stand"?'),
        (("check", "gone.toml"), "gone.toml: is neither a file nor a machine"),
        (("check", "."), "can't be read"),
        (("list", "crane"), "there are: stand"),
        (("check", "stand", "--json", "--set", "rated_load=3 ton"), "--set: rated_load:"),
        (("build", "stand", "--set", "title.prefix=../x"), "title.prefix"),
        (("build", "stand", "--only", "step,dwg"), '"dwg" is not one of step, dxf, pdf, cut, bom'),
        (("build", "stand", "--jobs", "0"), "Invalid value"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(hoistwright, arguments, said):
    result = hoistwright(*arguments)
    assert (result.exit_code, result.stdout, list(Path().iterdir())) == (2, "", [])
    assert said in result.stderr


def test_a_pin_that_is_in_no_table_is_bad_input_with_its_line(hoistwright):
    text = 'format = 1\nmachine = "stand"\nduty.rated_load = "1 t"\n[fixed]\nscrew.size = "M7"\n'
    Path("a.toml").write_text(text)
    result = hoistwright("check", "a.toml")
    assert result.exit_code == 2
    assert result.stderr == 'a.toml, line 5: fixed.screw.size: "M7" is not M10\n'


def test_build_writes_under_the_designs_name(hoistwright, empty_cache):
    hoistwright("new", "stand", "-o", "designs/bay ž.toml")
    result = hoistwright("build", "designs/bay ž.toml", "--only", "bom, CUT")
    assert result.exit_code == 0
    assert "4 written" in result.stdout
    assert "Building 2/2" in result.stderr
    assert "cut/ST-01-01.dxf" in contents(Path("build/bay ž"))


@pytest.mark.parametrize("folder", ["file", "file/below"])
def test_a_folder_that_cannot_be_made_exits_3(hoistwright, folder):
    Path("file").write_text("mine")
    result = hoistwright("build", "stand", "-o", folder)
    assert (result.exit_code, len(result.stderr.splitlines())) == (3, 1)
    assert "file" in result.stderr


def test_a_wrong_solid_names_its_part_and_exits_4(hoistwright, monkeypatch, empty_cache):
    true_solid = Turned.solid
    monkeypatch.setattr(Turned, "solid", lambda recipe: true_solid(recipe).scale(0.9))
    result = hoistwright("build", "stand", "--jobs", "1", "-o", "out")
    assert (result.exit_code, contents(Path("out"))) == (4, {".hoistwright-lock": b""})
    assert "ST-01-02 Post" in result.stderr
    assert "Traceback" not in result.stderr


@pytest.mark.parametrize(
    ("only", "victim", "stand_in", "said"),
    [
        ("dxf", "drawings.projection._curves", lambda *_: (), "view with no line"),
        ("dxf", "drawings.pieces.triangles_of", lambda _: 1 / 0, "ZeroDivisionError"),
        ("step", "step._written", lambda *_: "ENDSEC;", "wrote 0 solids"),
        ("page", "meshing.face_meshes", lambda *_: (), "it failed with"),
    ],
)
def test_the_kernel_failing_later_names_its_item_and_writes_nothing(
    hoistwright, monkeypatch, empty_cache, only, victim, stand_in, said
):
    monkeypatch.setattr(f"hoistwright.outputs.{victim}", stand_in)
    result = hoistwright("build", "stand", "--jobs", "1", "-o", "out", "--only", only)
    assert (result.exit_code, contents(Path("out"))) == (4, {".hoistwright-lock": b""})
    assert said in result.stderr and "ST-0" in result.stderr and "Traceback" not in result.stderr
    assert ("Its sizes are" in result.stderr) == ("ST-00-00" not in result.stderr)


def test_a_bug_is_never_taken_for_a_failing_check(hoistwright):
    machines.MACHINES["stand"] = replace(MACHINES["stand"], solve=lambda *_: 1 / 0)
    result = hoistwright("check", "stand")
    assert result.exit_code == 4
    assert "ZeroDivisionError" in result.stderr


def test_a_missing_libgl_exits_3_and_names_the_package(tmp_path, empty_cache):
    (tmp_path / "cadquery.py").write_text('raise ImportError("libGL.so.1: cannot open it")')
    done = run("build", "stand", program=TINY, cwd=tmp_path, PYTHONPATH=tmp_path)
    assert done.returncode == 3
    assert "libgl1" in done.stderr
    assert "Traceback" not in done.stderr


def test_a_console_without_our_signs_gets_stand_ins():
    done = run(
        *("check", "stand", "--set", "title.project=Ø Čakovec 東 [b]"),
        program=TINY,
        PYTHONIOENCODING="ascii",
    )
    assert done.returncode == 0
    assert "D Cakovec ? [b]" in done.stdout


@pytest.mark.parametrize("command", ["check", "build"])
def test_a_unit_that_the_shell_split_off_is_refused_with_the_cure(hoistwright, command):
    result = hoistwright(command, "stand", "--set", "rated_load=2", "t")
    assert result.exit_code == 2
    assert "(t)" in result.stderr and '--set "rated_load=2 t"' in result.stderr
