"""Files that another program has open. `.ci/windows` runs this with real sharing violations."""

import errno
import stat
from contextlib import ExitStack
from itertools import count
from pathlib import Path

import pytest

import stand_study
from command_line import contents
from families import OUT, family, sweep
from hoistwright.pipeline import watching
from hoistwright.pipeline.files import folder, transaction
from hoistwright.pipeline.files.folder import INCOMPLETE, BuildFolder, File
from hoistwright.pipeline.files.manifest import MANIFEST
from hoistwright.pipeline.files.transaction import LockedError
from open_files import held_open
from stand import command, save

pytestmark = pytest.mark.slow

FOLDER, RECORD = Path("build/stand"), Path("stand.release.json")
OLD = {"step/a.step": b"a", "cut/b.dxf": b"b", "bom.xlsx": b"1", "bom.csv": b"1", "last": b"1"}
NEW = {"step/a.step": b"A", "dxf/c.dxf": b"c", "bom.xlsx": b"2", "bom.csv": b"1", "last": b"2"}
CHANGING = ("step/a.step", "cut/b.dxf", "bom.xlsx", "last", MANIFEST)


@pytest.fixture(autouse=True)
def without_waiting(monkeypatch):
    monkeypatch.setattr(transaction, "RETRY_SECONDS", (0, 0))


def update(files, records=None):
    OUT.mkdir(exist_ok=True)
    return BuildFolder(OUT).update([File(*file) for file in files.items()], records)


def everything():
    """With the folders, and with each file's time, by which a CAD program tells a change."""
    return {
        path.as_posix(): path.is_file() and (path.read_bytes(), path.stat().st_mtime_ns)
        for path in Path().rglob("*")
        if not path.name.startswith((".hoistwright-lock", ".hoistwright-journal"))
    }


def assert_refused(held, run, named=None):
    """`run` takes the exit that it expects. It must work once the file is closed."""
    before = everything()
    with held_open(held):
        told = run(3)
    assert f"close {named or held.name}, which another program has open" in told
    assert everything() == before
    run(0)
    assert everything() != before
    return told


@pytest.mark.parametrize("readable", [True, False])
@pytest.mark.parametrize("name", CHANGING[:-1])
def test_an_open_file_is_named_and_nothing_changes(name, readable):
    update(OLD)
    before = everything()
    with held_open(OUT / name, readable=readable), pytest.raises(LockedError) as refusal:
        update(NEW)
    assert refusal.match(f"close .*{Path(name).name}") and everything() == before


def test_every_open_or_read_only_file_is_named_at_once():
    update(OLD)
    (OUT / "cut/b.dxf").chmod(stat.S_IREAD)
    with (
        held_open(OUT / "bom.xlsx"),
        held_open(OUT / "step/a.step"),
        pytest.raises(LockedError) as refusal,
    ):
        update(NEW)
    assert str(refusal.value) == (
        "out: close step/a.step, bom.xlsx, which another program has open; "
        "make the read-only cut/b.dxf writable. Then run again."
    )


@pytest.mark.parametrize("name", CHANGING)
def test_a_file_that_is_opened_after_the_search_has_all_taken_back(name, monkeypatch):
    update(OLD, {RECORD.absolute(): b"first"})
    (OUT / "bom.csv").write_bytes(b"priced")
    before = everything()
    monkeypatch.setattr(folder, "require_unlocked", lambda folder, paths: None)
    with held_open(OUT / name), pytest.raises(LockedError, match=f"close {name},"):
        update(NEW, {RECORD.absolute(): b"second", Path("2.zip").absolute(): b"zip"})
    assert everything() == before


@pytest.mark.parametrize("error", [OSError(errno.EIO, "Lost"), KeyboardInterrupt()], ids=repr)
@pytest.mark.parametrize("is_taken", [False, True], ids=["before", "after"])
def test_a_failure_at_any_rename_has_all_taken_back(error, is_taken, monkeypatch):
    update(OLD, {RECORD.absolute(): b"first"})
    (OUT / "bom.csv").write_bytes(b"priced")
    before, real = everything(), Path.replace
    for step in count():
        calls = count()

        def failing(source, target, step=step, calls=calls):
            if (is_due := next(calls) == step) and not is_taken:
                raise error
            real(source, target)
            if is_due:
                raise error

        monkeypatch.setattr(Path, "replace", failing)
        try:
            update(NEW, {RECORD.absolute(): b"second"})
            break
        except type(error):
            assert everything() == before
    assert step > 10 and RECORD.read_bytes() == b"second"


def test_a_file_that_a_scanner_holds_for_a_moment_is_waited_for(monkeypatch):
    update(OLD)
    with ExitStack() as scanner:
        monkeypatch.setattr(transaction.time, "sleep", lambda seconds: scanner.close())
        scanner.enter_context(held_open(OUT / "bom.xlsx"))
        assert "bom.xlsx" in update(NEW).written
        monkeypatch.setattr(folder, "require_unlocked", lambda folder, paths: None)
        scanner.enter_context(held_open(OUT / "bom.xlsx"))
        assert "bom.xlsx" in update(OLD).written


def test_what_need_not_change_may_stay_open_or_read_only():
    update(OLD)
    (OUT / "bom.csv").chmod(stat.S_IREAD)
    with held_open(OUT / "bom.csv"), held_open(OUT), held_open(OUT / "cut"):
        changes = update(NEW)
    assert (changes.unchanged, changes.removed) == (("bom.csv",), ("cut/b.dxf",))
    assert contents(OUT).items() >= NEW.items() and not (OUT / INCOMPLETE).exists()


def test_a_held_folder_in_the_way_is_named():
    update(OLD)
    (OUT / "dxf/c.dxf").mkdir(parents=True)
    with held_open(OUT / "dxf/c.dxf"), pytest.raises(LockedError, match=r"close dxf/c\.dxf"):
        update(NEW)
    assert contents(OUT).items() >= OLD.items()


def test_owner_files_neither_stop_a_build_nor_count_as_shop_files():
    update(OLD)
    left = dict.fromkeys(("~$bom.xlsx", "cut/b.dwl", "cut/b.dwl2", "step/lockfile.lck"), b"Ann")
    for name, content in left.items():
        (OUT / name).write_bytes(content)
    changes = update(NEW)
    assert (changes.foreign, changes.kept) == ((), ())
    assert contents(OUT).items() >= (NEW | left).items()


@pytest.mark.parametrize("name", ["bom.xlsx", "drawings.pdf", "dxf/ST-01-02.dxf"])
def test_build(name):
    def build(load, exits=0):
        only = ("--only", "step,dxf,pdf,bom")
        return command("build", "stand", *only, "--set", f"rated_load={load}", exits=exits)

    build("1300 kg")
    assert_refused(FOLDER / name, lambda exits: build("2 t", exits), name)


@pytest.mark.parametrize("held", [FOLDER / "bom.xlsx", RECORD], ids=str)
def test_release_uses_up_no_number_and_no_letter(held):
    def release(exits=0):
        return command("release", "stand.toml", "--date", "2027-01-15", exits=exits)

    save()
    release()
    save(rated_load="2 t")
    told = assert_refused(held, release, held.resolve() if held == RECORD else None)
    assert "Nothing was released" in told
    assert sorted(path.name for path in Path().glob("*.zip"))[-1] == "stand-release-2.zip"


@pytest.mark.parametrize("name", ["family.xlsx", "variants/003/bom.xlsx"])
def test_family_changes_no_variant(name):
    build = ("--build", "--only", "bom")
    family("rated_load\n1 t\n1.3 t\n", *build)
    Path("range.csv").write_text("rated_load\n2 t\n3 t\n")

    def again(exits):
        return command("family", "stand", "range.csv", "-o", OUT, *build, exits=exits)

    assert_refused(OUT / name, again, name)


def test_sweep():
    sweep("rated_load=1 t;2 t")
    assert_refused(OUT / "family.csv", lambda exits: sweep("rated_load=1 t;3 t", exits=exits))


def test_fea_says_so_before_it_solves(monkeypatch):
    def fea(exits=0, load="2 t"):
        return command("fea", "stand", "--set", f"rated_load={load}", exits=exits)

    monkeypatch.setattr("hoistwright.pipeline.studying._require_programs", lambda studies: None)
    fea(load="1 t")
    with monkeypatch.context() as patch, held_open(FOLDER / "fea.pdf"):
        patch.setitem(stand_study.ANSWER, "share", None)  # with which the solver would fail
        assert "close fea.pdf" in fea(3)
    assert_refused(FOLDER / "results.json", fea)


def test_install():
    def install(exits=0):
        return command("install", "inventor", "--to", "rules", exits=exits)

    install()
    rule = Path("rules/Hoistwright.iLogicVb")
    before = contents(rule.parent)
    with held_open(rule):
        assert f"close {rule.name}" in install(3)
    assert contents(rule.parent) == before


def test_watch_builds_as_soon_as_the_file_is_closed(monkeypatch):
    save()
    command("build", "stand.toml", "--only", "bom")
    save(rated_load="2 t")
    before, polls = contents(FOLDER), count()

    def poll(seconds):
        if seconds == watching.POLL_SECONDS and (number := next(polls)) >= 2:
            if number == 2:
                assert contents(FOLDER) == before
                return excel.close()
            raise KeyboardInterrupt

    monkeypatch.setattr(watching.time, "sleep", poll)
    monkeypatch.setattr("hoistwright.pipeline.work.workers.Workers.stay", lambda self: ExitStack())
    with ExitStack() as excel:
        excel.enter_context(held_open(FOLDER / "bom.xlsx"))
        told = command("watch", "stand.toml", "--only", "bom")
    assert told.count("close bom.xlsx") == 1
    assert contents(FOLDER)["bom.xlsx"] != before["bom.xlsx"]
