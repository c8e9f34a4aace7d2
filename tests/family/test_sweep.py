import random
from pathlib import Path

import pytest
from pypdf import PdfReader

from command_line import contents
from families import OUT, column, rows_of, sweep
from hoistwright.family.capacity import Limit, limit_of
from hoistwright.family.grid import read_axes
from hoistwright.family.journal import JOURNAL
from hoistwright.family.task import Outcome
from hoistwright.inputs.errors import DesignError
from stand import command, save
from tiny_machine import SCHEMA


def chart_text():
    return " ".join(PdfReader(OUT / "chart.pdf").pages[0].extract_text().split())


@pytest.mark.parametrize(
    "text", ["1 t:2 t:3", "1:2 t:3", "2000 kg:9.81 kN:3", "2 t;1 t;1,5 t", "1 t : 2 t : 3"]
)
def test_a_range_is_even_in_the_keys_unit(text):
    sweep(f"rated_load={text}", "legs=2;3", "group=1Bm")
    assert column("rated_load [kg]")[::2] == ["1000", "1500", "2000"]


def test_a_point_with_three_decimals_is_not_taken_for_thousands():
    assert "no chart" in sweep("offset=0 mm:0.25 mm:3", "rated_load=12.25:12 kg:3", "group=M3;3m")
    assert set(column("rated_load [kg]")) == {"12", "12.1250", "12.25"}
    assert column("group")[:2] == ["1Bm", "3m"] and len(rows_of()) == 18


@pytest.mark.parametrize(
    ("ranges", "said"),
    [
        (["rated_lod=1 t:2 t:3"], "did you mean rated_load?"),
        (["rated_load=1 t:2 t"], "is not FROM:TO:COUNT"),
        (["rated_load=1:2:3"], "has no unit"),
        (["rated_load=1 t:2 t:1"], "not a count"),
        (["rated_load=1 t:2 t:999999999999"], "not a count"),
        (["rated_load=1 t:1 t:2"], "more than once"),
        (["rated_load=1 t:900 t:2"], "outside the allowed range"),
        (["legs=1:2:3"], "not whole"),
        (["group=1Bm:3m:2"], "is not one of"),
        (["legs=1:2:2", "legs=3;4"], "varied twice"),
        (["rated_load=1 t:2 t:1000", "height=1 m:2 m:1000"], "1000000 points"),
    ],
)
def test_a_bad_range_is_refused_at_once(ranges, said):
    assert said in sweep(*ranges, exits=2) and not OUT.exists()


@pytest.mark.parametrize("clean", ["rated_load=1 t:2 t:3", "legs=1:4:4", "group=1Bm;3m"])
def test_no_text_gives_anything_but_points_or_a_refusal(clean):
    chance, read = random.Random(5), 0
    signs = [*"0123456789.,:;= -e²٣\0", "1e999", "nan", "9**9", ""]
    for _ in range(200):
        text = list(clean)
        for _ in range(chance.randint(1, 2)):
            text.insert(chance.randint(clean.index("="), len(text)), chance.choice(signs))
        try:
            read += bool(read_axes(["".join(text)], SCHEMA)[0].points)
        except DesignError as error:
            assert str(error).startswith("--vary")
    assert 0 < read < 200


def test_one_key_gives_mass_and_governing_check_the_same_on_every_run():
    title = ("--set", "title.project=$5 & $x_{")
    sweep("rated_load=1 t:9 t:5", options=title, exits=1)
    text, first = chart_text(), contents(OUT)
    for words in ("mass [kg]", "post.strength", "NOT VERIFIED", "NOT one machine", "$5 & $x_{"):
        assert words in text
    (OUT / JOURNAL).unlink()
    assert "5 unchanged" in sweep("rated_load=1 t:9 t:5", options=title, exits=1)
    assert first["chart.png"].startswith(b"\x89PNG")


def test_pinned_sizes_give_a_capacity_chart_that_agrees_with_the_hand():
    # The default has posts of Ø16, each of which takes 201 mm² × 40 MPa = 820 kg.
    sweep("rated_load=100 kg:3 t:30", "legs=1:4:4", options=["--pin-sizes"], exits=1)
    file = OUT / "capacity.csv"
    assert column("greatest rated_load [kg]", file) == ["800", "1600", "2400", "3000"]
    assert column("limited_by", file) == [*["post.strength"] * 3, "the end of the sweep"]
    assert "lengths follow" in chart_text() and "2400" in chart_text()
    sweep("legs=1:4:4")
    assert not file.exists()


def test_the_released_machine_is_swept_with_nothing_reselected():
    save()
    assert "needs a release" in sweep(
        "legs=1;2", options=["--as-released"], design="stand.toml", exits=2
    )
    command("release", "stand.toml")
    Path("stand.toml").write_text(Path("stand.toml").read_text().replace("1300", "5000"))
    sweep(
        "rated_load=1.6 t;1.7 t",
        "group=1Bm",
        options=["--as-released"],
        design="stand.toml",
        exits=1,
    )
    assert column("verdict") == ["verified", "NOT VERIFIED"]
    assert "Only one point" in chart_text()


def test_a_sweep_with_no_result_at_all_still_has_its_chart():
    sweep("fixed.screw.size=M7;M9", exits=2)
    assert "No point is verified" in chart_text()
    sweep("fixed.screw.size=M7;M9", "rated_load=1 t;2 t", exits=2)
    assert "BAD INPUT" in chart_text()


def test_a_load_that_holds_beyond_one_that_fails_is_no_capacity():
    yes, no = Outcome("verified"), Outcome("NOT VERIFIED")
    assert limit_of([no, yes, yes, no, yes]) == Limit(1, 2)
    assert limit_of([no, no]) is None


def test_pinned_sizes_include_what_a_default_builds_in():
    sweep("torque=250 Nm;400 Nm", options=["--pin-sizes"], design="shaft", exits=1)
    assert column("verdict") == ["verified", "NOT VERIFIED"]
    assert "key.pressure" in column("governing_check")[1]


def test_an_overridden_factor_is_named_in_all_that_a_sweep_says():
    told = sweep("rated_load=1 t;2 t", "legs=2;3", options=["--set", "factors.post.stress=99 MPa"])
    said = "with post.stress overridden"
    assert said in chart_text() and said in column("remarks", OUT / "capacity.csv")[0]
    assert "In 4 of the variants, overridden: post.stress" in told
