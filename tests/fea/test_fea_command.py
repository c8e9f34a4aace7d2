import json
from math import nan
from pathlib import Path

import pytest
from pypdf import PdfReader

import stand_study
from command_line import contents
from families import OUT, family
from hoistwright.pipeline import studying
from stand import command

pytestmark = pytest.mark.slow

FOLDER, BEAMS = Path("build/stand"), ("fea", "stand", "--only", "beams")


@pytest.fixture(autouse=True)
def answer(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda **keys: monkeypatch.setattr(stand_study, "ANSWER", stand_study.ANSWER | keys)


def written():
    pages = PdfReader(FOLDER / "fea.pdf").pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    return json.loads((FOLDER / "fea.json").read_text()), text, pages


def test_hand_and_elements_stand_side_by_side_in_both_files(answer):
    answer(share=1.05)
    assert "post.force 6376 N 6695 N +5.0 % +2.0 %" in command(*BEAMS)
    found, text, pages = written()
    (comparison,) = found["studies"][0]["comparisons"]
    assert comparison["hand"] == {"id": "post.force", "value": 1300 * 9.81 / 2, "unit": "N"}
    assert (comparison["difference"], comparison["refinement"]) == (0.05, 0.02)
    assert found["confirmed"] and found["left_out"] == ["foot"]
    assert "6376 N 6695 N +5.0 % 6564 N +2.0 %" in text and "Left out: Foot" in text
    assert "NOT" not in text and sum(len(page.images) for page in pages) == 1


@pytest.mark.parametrize(
    ("unsafe_if", "share", "holds"),
    [
        ("higher", 1.099, True),
        ("higher", 1.101, False),
        ("higher", 0.5, True),
        ("lower", 0.899, False),
        ("lower", 2, True),
        ("either", 0.899, False),
        ("either", 1.101, False),
        ("higher", nan, False),
    ],
)
def test_more_than_a_tenth_on_the_unsafe_side_exits_1(answer, unsafe_if, share, holds):
    answer(share=share, unsafe_if=unsafe_if)
    told = command(*BEAMS, exits=0 if holds else 1)
    found, text, _ = written()
    assert found["confirmed"] == holds
    assert ("NOT CONFIRMED" in text) == ("UNSAFE: see post.strength" in told) == (not holds)


def test_a_design_that_fails_is_studied_and_still_exits_1():
    assert "NOT VERIFIED" in command(*BEAMS, "--set", "rated_load=40 t", exits=1)
    found, text, _ = written()
    assert found["confirmed"] and not found["verified"] and "NOT VERIFIED" in text


def test_findings_stay_in_a_build_folder_only_while_they_are_of_its_design():
    command("build", "stand", "--only", "bom")
    command(*BEAMS)
    both = contents(FOLDER)
    assert both.keys() >= {"bom.csv", "fea.json", "fea.pdf"}
    command("build", "stand", "--only", "bom")
    command(*BEAMS)
    assert contents(FOLDER) == both
    command("build", "stand", "--only", "bom", "--set", "rated_load=1.2 t")
    assert not contents(FOLDER).keys() & {"fea.json", "fea.pdf"}


def test_a_familys_rebuild_keeps_a_variants_findings_likewise():
    variant = OUT / "variants/002"
    family("rated_load\n1 t\n", "--build", "--only", "bom")
    command(*BEAMS, "--set", "rated_load=1 t", "-o", variant)
    both = contents(variant)
    family("rated_load\n1 t\n", "--build", "--only", "cut")
    assert {name: contents(variant).get(name) for name in ("fea.json", "fea.pdf")} == {
        name: both[name] for name in ("fea.json", "fea.pdf")
    }
    family("rated_load\n1.2 t\n", "--build", "--only", "cut")
    assert not contents(variant).keys() & {"fea.json", "fea.pdf"}


def test_a_missing_program_exits_3_and_says_how_to_get_it(monkeypatch):
    monkeypatch.setenv("HOISTWRIGHT_CCX", "no-such-solver")
    assert "apt install calculix-ccx" in command("fea", "stand", exits=3)
    monkeypatch.setattr(studying, "find_spec", lambda name: None)
    assert 'pip install ".[fea]"' in command(*BEAMS, exits=3)
    assert not FOLDER.exists()


def test_a_solver_that_fails_gives_no_file(answer):
    answer(share=None)
    assert "found no answer" in command(*BEAMS, exits=3)
    assert not FOLDER.exists()


def test_what_cannot_be_studied_is_refused():
    assert "these have: " in command("fea", "screw-jack", exits=2)
    assert "is not one of beams, solids" in command("fea", "stand", "--only", "shells", exits=2)


def test_a_real_study_reaches_both_files():
    assert "CONFIRMED" in command("fea", "shaft", "-o", str(FOLDER))
    found, text, _ = written()
    assert all(each["holds"] is True for each in found["studies"][0]["comparisons"])
    assert "Difference" in text
