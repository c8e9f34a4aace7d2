import errno
import json
from contextlib import suppress
from itertools import count
from pathlib import Path

import pytest

from command_line import contents, differences
from hoistwright.outputs.results import RESULTS
from hoistwright.pipeline.errors import SurroundingsError
from hoistwright.pipeline.files.folder import INCOMPLETE, BuildFolder, File
from hoistwright.pipeline.files.manifest import MANIFEST

pytestmark = pytest.mark.slow

OLD = {"step/a.step": b"old a", "cut/b.dxf": b"old b", "bom.csv": b"same", RESULTS: b"old"}
NEW = {"step/a.step": b"new a", "dxf/c.dxf": b"new c", "bom.csv": b"same", RESULTS: b"new"}


def update(path, files):
    path.mkdir(exist_ok=True)
    return BuildFolder(path).update([File(name, content) for name, content in files.items()])


def visible(path):
    return {name: content for name, content in contents(path).items() if name != MANIFEST}


def test_a_rebuild_touches_only_what_changed_and_ends_like_a_fresh_one(tmp_path):
    update(tmp_path / "used", OLD)
    before = (tmp_path / "used/bom.csv").stat()
    changes = update(tmp_path / "used", NEW)
    update(tmp_path / "fresh", NEW)
    assert differences(tmp_path / "used", tmp_path / "fresh") == []
    assert changes.written == ("step/a.step", "dxf/c.dxf", RESULTS)
    assert (changes.unchanged, changes.removed) == (("bom.csv",), ("cut/b.dxf",))
    assert (tmp_path / "used/bom.csv").stat().st_mtime_ns == before.st_mtime_ns
    assert not (tmp_path / "used/cut").exists()
    assert update(tmp_path / "used", NEW).written == ()


def test_a_foreign_file_stays(tmp_path):
    update(tmp_path, OLD)
    (tmp_path / "cut/mine.dxf").write_bytes(b"mine")
    assert update(tmp_path, NEW).foreign == ("cut/mine.dxf",)
    assert visible(tmp_path) == NEW | {"cut/mine.dxf": b"mine"}


@pytest.mark.parametrize("mine", ["dxf/c.dxf", "dxf", "dxf/c.dxf/notes.txt", INCOMPLETE])
def test_anything_foreign_in_the_way_is_set_aside_and_the_build_goes_on(tmp_path, mine):
    update(tmp_path, OLD)
    (tmp_path / mine).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / mine).write_bytes(b"mine")
    ((name, place),) = update(tmp_path, NEW).kept
    assert mine.startswith(name) and place == f"kept/1/{name}"
    assert visible(tmp_path) == NEW | {f"kept/1/{mine}": b"mine"}


def test_a_link_is_never_written_through(tmp_path):
    update(folder := tmp_path / "out", OLD)
    (tmp_path / "mine").write_bytes(b"mine")
    (folder / "step/a.step").unlink()
    (folder / "step/a.step").symlink_to(tmp_path / "mine")
    update(folder, NEW)
    assert (tmp_path / "mine").read_bytes() == b"mine"
    assert (folder / "step/a.step").read_bytes() == b"new a"


def test_a_file_that_the_user_edited_is_set_aside_each_time(tmp_path):
    update(tmp_path, OLD)
    (tmp_path / "cut/b.dxf").write_bytes(b"edited b")
    (tmp_path / "bom.csv").write_bytes(b"priced")
    assert dict(update(tmp_path, NEW).kept).keys() == {"cut/b.dxf", "bom.csv"}
    (tmp_path / "bom.csv").write_bytes(b"priced again")
    update(tmp_path, NEW)
    assert visible(tmp_path) == NEW | {
        "kept/1/cut/b.dxf": b"edited b",
        "kept/1/bom.csv": b"priced",
        "kept/2/bom.csv": b"priced again",
    }


@pytest.mark.parametrize("damage", [b"", b"[]", b'{"files": [{"name": 1}]}', b"\xff"])
def test_with_a_damaged_manifest_nothing_is_deleted(tmp_path, damage):
    update(tmp_path, OLD)
    (tmp_path / MANIFEST).write_bytes(damage)
    update(tmp_path, NEW)
    assert visible(tmp_path).items() >= NEW.items()
    assert set(visible(tmp_path).values()) >= set(OLD.values())


def test_no_name_leads_out_of_the_folder(tmp_path):
    folder = tmp_path / "out"
    with pytest.raises(ValueError, match="safe"):
        update(folder, {"step/../../x.step": b"", RESULTS: b""})
    update(folder, OLD)
    (folder / "bom.csv").rename(tmp_path / "bom.csv")
    manifest = json.loads((folder / MANIFEST).read_text())
    manifest["files"][2]["name"] = "../bom.csv"
    (folder / MANIFEST).write_text(json.dumps(manifest))
    update(folder, NEW)
    assert (tmp_path / "bom.csv").exists()


@pytest.mark.parametrize("operation", ["write_bytes", "replace"])
@pytest.mark.parametrize("afterwards", [OLD, NEW], ids=["back", "on"])
def test_a_build_that_dies_at_any_step_is_whole_or_plainly_marked(tmp_path, operation, afterwards):
    update(tmp_path / "fresh", afterwards)
    real = getattr(Path, operation)
    for step in count():
        folder, calls = tmp_path / str(step), count()
        update(folder, OLD)

        def failing(*arguments, step=step, calls=calls, **options):
            if next(calls) >= step:
                raise OSError(errno.ENOSPC, "No space left on device")
            return real(*arguments, **options)

        survived = False
        with pytest.MonkeyPatch.context() as patch, suppress(OSError, SurroundingsError):
            patch.setattr(Path, operation, failing)
            survived = bool(update(folder, NEW))
        left = {name: content for name, content in contents(folder).items() if name[0] != "."}
        is_marked = left.pop(INCOMPLETE, None)
        assert left in (OLD, NEW) or (is_marked and RESULTS not in left)
        if operation == "write_bytes" and not survived:  # a full disk
            assert (left, is_marked) == (OLD, None)
        update(folder, afterwards)
        assert differences(folder, tmp_path / "fresh") == []
        if survived:
            break
    assert step > 3


@pytest.mark.parametrize("last", [RESULTS, "family.csv"])
def test_a_build_that_dies_with_its_last_file_unchanged_is_mended_by_the_next(tmp_path, last):
    update(tmp_path, {"bom.csv": b"same", last: b"same"})
    more, real, is_dead = (
        {"bom.csv": b"same", "report.pdf": b"new", last: b"same"},
        Path.replace,
        [],
    )

    def dying(source, target):
        if is_dead or target.name == "report.pdf":
            is_dead.append(True)
            raise OSError(errno.EIO, "Input/output error")
        return real(source, target)

    with pytest.MonkeyPatch.context() as patch, pytest.raises(SurroundingsError, match="half done"):
        patch.setattr(Path, "replace", dying)
        update(tmp_path, more)
    assert (tmp_path / INCOMPLETE).exists() and not (tmp_path / last).exists()
    BuildFolder(tmp_path).require_kind(last)
    update(tmp_path, more)
    assert visible(tmp_path) == more
