"""Every example in the README and the manual runs. A page's examples share one folder."""

import re
import shlex
import shutil
import tomllib

import pytest

import hoistwright
from command_line import run
from hoistwright.machines import MACHINES
from places import CHECKOUT

pytestmark = pytest.mark.slow

PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]


def blocks(page, language):
    text = page.read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, flags=re.MULTILINE | re.DOTALL)


def pages_with(language):
    pages = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(CHECKOUT / "examples", tmp_path, dirs_exist_ok=True)
    shutil.copytree(CHECKOUT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_no_example_is_in_a_language_that_is_not_run():
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert set(re.findall(r"^```(\w+)", text, flags=re.MULTILINE)) == {"python", "toml", "sh"}


@pages_with("python")
def test_python(page, folder):
    done = run(program=("-c", "\n".join(blocks(page, "python"))), cwd=folder)
    assert done.returncode == 0, done.stderr


@pages_with("toml")
def test_design_files(page, folder):
    """A piece of a file must suit some machine."""
    for text in blocks(page, "toml"):
        (folder / "example.toml").write_text(text, encoding="utf-8")
        if "machine" in (sections := tomllib.loads(text)):
            assert hoistwright.size(hoistwright.load("example.toml")).verified, text
        else:
            assert any(takes(machine, sections) for machine in MACHINES), text


def takes(machine, sections):
    others = {name: keys for name, keys in sections.items() if name != "duty"}
    try:
        hoistwright.size(hoistwright.design(machine, **sections.get("duty", {}), **others))
    except hoistwright.DesignError:
        return False
    return True


@pages_with("sh")
def test_commands(page, folder, default_build):
    """Setting up is left to `.ci/run`, which runs the README's line. The default is cached."""
    cache = shutil.copytree(default_build.parent / "cache", folder / "cache")
    lines = "".join(blocks(page, "sh")).replace("\\\n", " ")
    commands = [shlex.split(command, comments=True) for command in re.split(r"\n|&&", lines)]
    ours = [words[1:] for words in commands if words and words[0].endswith("hoistwright")]
    assert ours
    for words in ours:
        done = run(*words, cwd=folder, HOISTWRIGHT_CACHE=cache)
        assert done.returncode == 0, (words, done.stdout[-500:], done.stderr)
