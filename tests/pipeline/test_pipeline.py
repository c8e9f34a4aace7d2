import json
import os
import random
from dataclasses import dataclass, replace

import pytest

from command_line import TINY, contents, differences, imports_of, run
from hoistwright.inputs.errors import DesignError
from hoistwright.pipeline.building import Plan, build
from hoistwright.pipeline.errors import SurroundingsError
from hoistwright.pipeline.work import fingerprint
from hoistwright.pipeline.work.cache import Cache
from hoistwright.pipeline.work.fingerprint import Fingerprints
from hoistwright.pipeline.work.plan import KINDS
from hoistwright.pipeline.work.workers import Workers, process_pool, run_tasks
from tiny_machine import MACHINES, solved

pytestmark = pytest.mark.slow

DRAWN = ("ST-00-00", "ST-01-00", "ST-01-01", "ST-01-02")
FAILING = {"fixed.post.diameter": "4 mm"}


@pytest.fixture(autouse=True)
def known_stand(monkeypatch):
    """As in the command, so that the report finds what its keys mean."""
    monkeypatch.setattr("hoistwright.machines.MACHINES", MACHINES)


def built(folder, settings=None, workers=1, **options):
    return build(solved(settings), folder, Plan(workers=Workers(workers), **options)).changes


def named_in_results(folder):
    items = json.loads((folder / "results.json").read_text())["items"]
    single = {item[kind] for item in items for kind in ("step", "cut", "pdf") if kind in item}
    return single | {name for item in items for name in item.get("sheets", ())}


def shop_files(folder):
    return {name for name in contents(folder) if name[0] != "."} - {"results.json", "report.pdf"}


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    """A build by the command, from an empty cache, on two workers."""
    folder = tmp_path_factory.mktemp("reference")
    options = {"program": TINY, "HOISTWRIGHT_CACHE": folder / "cache"}
    done = run("build", "stand", "--jobs", 2, "-o", folder / "out", **options)
    assert done.returncode == 0, done.stderr
    return folder / "out"


def test_the_folder_holds_each_items_files_and_results_names_them(reference):
    expected = {f"{kind}/{number}.{kind}" for kind in ("step", "dxf") for number in DRAWN}
    assert named_in_results(reference) >= expected | {"cut/ST-01-01.dxf", "drawings.pdf"}
    assert shop_files(reference) == named_in_results(reference) | {
        "bom.xlsx",
        "bom.csv",
        "index.html",
    }
    assert not any(b"NOT VERIFIED" in content for content in contents(reference).values())


@pytest.mark.parametrize("workers", [1, 2])
def test_cold_builds_are_identical_on_any_workers(tmp_path, reference, empty_cache, workers):
    import cadquery as cq

    cq.Workplane().box(2, 2, 2).faces(">Z").hole(1)  # a worker forked after a Boolean would hang
    built(tmp_path / "out", workers=workers)
    assert differences(tmp_path / "out", reference) == []


def test_a_damaged_or_partly_lost_cache_changes_nothing(tmp_path, reference, empty_cache):
    built(tmp_path / "first")
    entries, chance = sorted(empty_cache.glob("*/*")), random.Random(3)
    chance.shuffle(entries)
    entries[0].unlink()
    entries[1].write_bytes(b"")
    entries[2].write_bytes(entries[3].read_bytes())
    for entry in entries[4::2]:
        entry.write_bytes(entry.read_bytes()[:-1] + b"?")
    built(tmp_path / "second")
    assert differences(tmp_path / "second", reference) == []


def test_an_unwritable_cache_is_no_failure(tmp_path, reference, empty_cache):
    empty_cache.write_text("a file in the way")
    built(tmp_path / "out")
    assert differences(tmp_path / "out", reference) == []
    Cache(empty_cache).put("abcd", [b"lost"])
    assert Cache(empty_cache).get("abcd") is None


def test_the_cache_drops_what_was_used_longest_ago_and_nothing_foreign(tmp_path):
    cache, keys = Cache(tmp_path), [digit * 64 for digit in "1234"]
    for age, key in enumerate(keys):
        cache.put(key, [bytes(1000)])
        os.utime(next(tmp_path.glob(f"{key[:2]}/*")), (age, age))
    (mine := tmp_path / "11/thesis.pdf").write_bytes(bytes(9000))
    os.utime(mine, (0, 0))
    cache.get(keys[0])
    cache.trim(2500)
    assert [bool(cache.get(key)) for key in keys] == [True, False, False, True]
    assert mine.exists()


def test_a_build_keeps_to_the_caches_limit(tmp_path, reference, empty_cache, monkeypatch):
    monkeypatch.setenv("HOISTWRIGHT_CACHE_MB", "0")
    built(tmp_path / "out")
    assert differences(tmp_path / "out", reference) == []
    assert contents(empty_cache) == {}
    monkeypatch.setenv("HOISTWRIGHT_CACHE_MB", "1 GB")
    with pytest.raises(DesignError, match=r"HOISTWRIGHT_CACHE_MB.*whole number"):
        built(tmp_path / "other")


def test_without_its_manifest_a_folder_still_loses_the_shop_files_of_a_design_that_fails(tmp_path):
    built(tmp_path)
    before = shop_files(tmp_path)
    (tmp_path / ".hoistwright-manifest.json").unlink()
    built(tmp_path, FAILING)
    assert shop_files(tmp_path) == {f"kept/1/{name}" for name in (*before, "results.json")} | {
        "kept/1/report.pdf"
    }


def test_a_build_from_a_warm_cache_loads_no_kernel(tmp_path, reference):
    options = {"program": TINY, "HOISTWRIGHT_CACHE": reference.with_name("cache")}
    loaded = imports_of("build", "stand", "-o", tmp_path, **options)
    assert "hoistwright" in loaded
    assert not loaded & {"OCP", "cadquery", "ezdxf", "openpyxl", "reportlab"}
    assert differences(tmp_path, reference) == []


def test_a_change_rewrites_only_what_follows_from_it(tmp_path, reference):
    built(tmp_path)
    changes = built(tmp_path, {"height": "300 mm"})
    assert {"step/ST-01-02.step", "dxf/ST-01-00.dxf", "bom.csv"} <= set(changes.written)
    assert {"step/ST-01-01.step", "dxf/ST-01-01.dxf", "cut/ST-01-01.dxf"} <= set(changes.unchanged)
    assert "dxf/ST-01-01.dxf" in built(tmp_path, {"title.project": "Bay 2"}).written
    built(tmp_path, {"title.prefix": "AB"})
    assert not any("ST-" in name for name in shop_files(tmp_path))
    built(tmp_path)
    assert differences(tmp_path, reference) == []


@pytest.mark.parametrize("only", [KINDS, ("bom",)])
def test_a_failing_design_takes_the_old_shop_files_away(tmp_path, only):
    built(tmp_path)
    built(tmp_path, FAILING, only=only)
    assert shop_files(tmp_path) == named_in_results(tmp_path) == set()
    assert json.loads((tmp_path / "results.json").read_text())["verified"] is False


def test_force_marks_every_file_and_gives_nothing_to_cut_or_order(tmp_path):
    built(tmp_path)
    built(tmp_path, FAILING, force=True)
    files = contents(tmp_path)
    assert {name.partition("/")[0] for name in shop_files(tmp_path)} == {
        "step",
        "dxf",
        "drawings.pdf",
        "index.html",
    }
    assert all(b"NOT VERIFIED" in files[name] for name in shop_files(tmp_path))


def test_only_keeps_other_files_for_as_long_as_they_are_right(tmp_path, reference):
    built(tmp_path)
    built(tmp_path, only=["bom"])
    assert differences(tmp_path, reference) == []
    built(tmp_path, {"height": "300 mm"}, only=["bom"])
    foot = {"step/ST-01-01.step", "dxf/ST-01-01.dxf", "cut/ST-01-01.dxf"}
    assert named_in_results(tmp_path) == foot
    assert shop_files(tmp_path) == foot | {"bom.xlsx", "bom.csv"}


def test_the_pdf_alone_is_the_same_and_brings_no_dxf_files(tmp_path, reference, empty_cache):
    built(tmp_path / "out", only=["pdf"])
    assert shop_files(tmp_path / "out") == named_in_results(tmp_path / "out") == {"drawings.pdf"}
    assert "drawings.pdf" not in differences(tmp_path / "out", reference)


def test_the_pdf_is_added_to_finished_sheets_without_the_kernel(tmp_path, reference, empty_cache):
    built(tmp_path / "out", only=["step", "dxf", "cut", "bom", "report", "page"])
    options = {"program": TINY, "HOISTWRIGHT_CACHE": tmp_path / "another cache"}
    assert "OCP" not in imports_of("build", "stand", "-o", tmp_path / "out", **options)
    assert differences(tmp_path / "out", reference) == []


def test_a_change_draws_only_the_sheets_that_changed_and_reads_none_back(tmp_path, empty_cache):
    built(tmp_path / "out")
    steps = []
    changes = built(tmp_path / "out", {"height": "300 mm"}, progress=lambda *s: steps.append(s))
    sheets = {name[4:12] for name in changes.written if name.startswith("dxf/")}
    drawn = {what.split()[1] for _, _, what in steps if what.startswith("dxf:")}
    assert drawn == sheets == set(DRAWN) - {"ST-01-01"}
    assert sum(what.startswith("pdf:") for _, _, what in steps) == 1
    assert steps[-1][:2] == (len(steps) - 1, len(steps) - 1)


def test_a_key_follows_the_content_of_the_whole_tree():
    def key(item):
        return Fingerprints().key(item)

    root = solved().model.root
    assert key(root) == key(solved({"rated_load": "1.3 t"}).model.root)
    assert key(root) != key(solved({"height": "200.001 mm"}).model.root)
    assert key(root) != key(replace(root, notes=("Paint it",)))
    with pytest.raises(TypeError, match="plain data"):
        key(replace(root, notes=(print,)))


def test_a_key_follows_the_products_source(tmp_path, monkeypatch):
    monkeypatch.setattr(fingerprint, "PACKAGE", tmp_path)
    for name in ("product_fingerprint", "source_digest"):
        monkeypatch.setattr(fingerprint, name, getattr(fingerprint, name).__wrapped__)
    keys = set()
    for source in ("a = 1", "a = 2", "a = 1"):
        (tmp_path / "module.py").write_text(source)
        keys.add(Fingerprints().key("the same"))
    assert len(keys) == 2


@dataclass(frozen=True)
class Crash:
    label = "LP-1 Drum"

    def __reduce__(self):
        return os._exit, (1,)


def test_a_worker_that_dies_is_reported_with_its_work(tmp_path):
    with pytest.raises(SurroundingsError, match="LP-1 Drum"), process_pool(2) as pool:
        run_tasks([Crash()], Cache(tmp_path), pool, print)


def test_workers_that_stay_are_replaced_after_a_crash(tmp_path):
    workers = Workers(1)
    with workers.stay():
        with workers.pool(1) as pool:
            first = pool.submit(os.getpid).result()
        with pytest.raises(SurroundingsError), workers.pool(1) as pool:
            assert pool.submit(os.getpid).result() == first != os.getpid()
            run_tasks([Crash()], Cache(tmp_path), pool, print)
        with workers.pool(1) as pool:
            assert pool.submit(os.getpid).result() != first
