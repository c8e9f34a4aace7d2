import pytest

from hoistwright.pipeline.add_ons import inventor as installing
from hoistwright.pipeline.add_ons.inventor import MARKING_RULE, RULE, SOURCES, install_inventor
from hoistwright.pipeline.add_ons.macros import macros_folder

pytestmark = pytest.mark.slow


def test_the_rules_are_ascii_with_windows_line_endings(tmp_path, monkeypatch):
    monkeypatch.setattr(installing, "own_command", lambda: [r"C:\Jörg\python.exe", "-I"])
    folder = tmp_path / "new" / "rules"
    assert install_inventor(folder) == [folder / RULE, folder / MARKING_RULE]
    assert {file.name for file in folder.iterdir()} == {RULE, MARKING_RULE}
    text = (folder / RULE).read_bytes().decode("ascii")
    assert r'{"C:\J" & ChrW(246) & "rg\python.exe", "-X", "utf8", "-I"}' in text
    assert text.count("\n") == text.count("\r\n")


def test_every_source_is_in_a_rule():
    sources = {file.stem for file in (macros_folder() / "inventor").glob("*.vb")}
    assert sources == {name for names in SOURCES.values() for name in names}


def test_without_a_folder_they_go_among_the_users_documents(tmp_path, monkeypatch):
    monkeypatch.setattr(installing.platformdirs, "user_documents_path", lambda: tmp_path)
    assert install_inventor(None)[0] == tmp_path / "Hoistwright" / "iLogic" / RULE


def test_an_untouched_rule_of_another_installation_is_replaced(tmp_path, monkeypatch):
    install_inventor(tmp_path)
    monkeypatch.setattr(installing, "own_command", lambda: ["elsewhere"])
    assert len(install_inventor(tmp_path)) == len(list(tmp_path.iterdir())) == 2
    assert '"elsewhere"' in (tmp_path / RULE).read_text()


@pytest.mark.parametrize(
    "edit",
    [lambda old: b"' mine\r\n" + old, lambda old: old + b"' mine", lambda old: b"\xff mine"],
)
def test_each_edited_rule_is_kept(tmp_path, edit):
    rule = install_inventor(tmp_path)[0]
    ours = rule.read_bytes()
    edits = [edit(ours), edit(edit(ours)) + b"again"]
    for n, edited in enumerate(edits, start=1):
        rule.write_bytes(edited)
        assert tmp_path / f"{RULE}.kept-{n}" in install_inventor(tmp_path)
        assert rule.read_bytes() == ours
    assert [file.read_bytes() for file in sorted(tmp_path.glob("*.kept-*"))] == edits
