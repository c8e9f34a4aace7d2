"""The command on the real platform, each run in a process of its own."""

import json

import pytest

from command_line import contents, differences, imports_of, run
from hoistwright.inputs.reading import make_design, read_design
from hoistwright.machines import MACHINES
from hoistwright.pipeline.files.folder import MANIFEST
from places import CHECKOUT

pytestmark = pytest.mark.slow

PLATFORM = "lifting-platform"
EXAMPLES = sorted((CHECKOUT / "examples").glob("*.toml"))


def test_check_never_loads_the_kernel():
    loaded = imports_of("check", PLATFORM)
    assert "hoistwright" in loaded
    assert not loaded & {"OCP", "cadquery", "ezdxf", "openpyxl", "pint"}


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_each_example_is_verified_unless_it_says_otherwise(example):
    fails = "It is NOT verified" in example.read_text(encoding="utf-8")
    done = run("check", example, "--json")
    assert done.returncode == fails, done.stderr
    assert json.loads(done.stdout)["verified"] != fails


@pytest.mark.parametrize("machine", MACHINES)
def test_a_new_file_is_the_default_design(tmp_path, machine):
    assert run("new", machine, "-o", tmp_path / "a.toml").returncode == 0
    schema = MACHINES[machine].schema
    design, default = (
        read_design(tmp_path / "a.toml", {machine: schema}).design,
        make_design(schema),
    )
    assert (design.duty, design.factors) == (default.duty, default.factors)


@pytest.mark.parametrize(
    ("pin", "element"), [("rope.diameter=4 mm", "rope."), ("brake.torque=20 Nm", "brake.")]
)
def test_a_weak_pin_exits_1_names_its_check_and_gets_no_shop_files(tmp_path, pin, element):
    done = run("build", PLATFORM, "--set", f"fixed.{pin}", "-o", tmp_path)
    assert done.returncode == 1, done.stderr
    files = contents(tmp_path)
    assert files.keys() == {"results.json", "report.pdf", MANIFEST, ".hoistwright-lock"}
    failing = [c["id"] for c in json.loads(files["results.json"])["checks"] if not c["holds"]]
    assert any(id.startswith(element) for id in failing)
    assert all(f"{id}: utilisation" in done.stdout for id in failing)


def test_a_cold_build_on_one_worker_is_the_same_as_on_two(tmp_path, default_build, empty_cache):
    done = run("build", PLATFORM, "--jobs", 1, "-o", tmp_path / "out", PYTHONHASHSEED=1)
    assert done.returncode == 0, done.stderr
    assert differences(tmp_path / "out", default_build) == []
    assert {name.partition("/")[0] for name in contents(default_build)} >= {"step", "dxf", "cut"}


def test_a_build_from_a_warm_cache_loads_no_kernel(tmp_path, default_build):
    cache = default_build.with_name("cache")
    assert "OCP" not in imports_of("build", PLATFORM, "-o", tmp_path, HOISTWRIGHT_CACHE=cache)
    assert differences(tmp_path, default_build) == []
