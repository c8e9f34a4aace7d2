import datetime
import random

import pytest

from hoistwright.calc import PinError
from hoistwright.inputs.errors import DesignError
from hoistwright.inputs.reading import make_design, read_design, read_settings
from hoistwright.inputs.template import design_template
from hoistwright.machines import MACHINES
from tiny_machine import SCHEMA

HEAD = 'format = 1\nmachine = "stand"\n'
CLEAN = f"""{HEAD}
[title]
prefix = "B2"
project = "Hala Čakovec"  # = [not a section]
date = 2027-01-15

[duty]
rated_load = "2 t"
height = "0.5 m"

[fixed]
post.diameter = "20 mm"

[factors]
sheave.efficiency = 0.96
"""


@pytest.fixture
def read(tmp_path):
    def reading(content, settings=None):
        path = tmp_path / "my design.toml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_design(path, {"stand": SCHEMA}, settings or {})

    return reading


@pytest.fixture
def problems(read):
    def found(content, settings=None):
        with pytest.raises(DesignError) as caught:
            read(content, settings)
        return [(p.place.line, p.key, p.cause) for p in caught.value.problems]

    return found


def test_a_file_gives_its_values_and_the_defaults(read):
    design = read(CLEAN).design
    assert design.duty == pytest.approx(
        {"rated_load": 2000, "offset": 0.05, "height": 0.5, "speed": 8 / 60, "legs": 2}
        | {"group": "1Bm"}
    )
    assert design.defaulted == ("offset", "speed", "legs", "group")
    assert design.fixed == {"post.diameter": 0.02}
    assert design.factors == {"post.stress": 40e6, "sheave.efficiency": 0.96}
    assert design.overridden == ("sheave.efficiency",)
    title = design.title
    assert (title.prefix, title.project) == ("B2", "Hala Čakovec")
    assert title.date == datetime.date(2027, 1, 15)


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.rstrip(),
        CLEAN.replace(" ", "\u00a0"),
        CLEAN.replace("Č", "C\u030c"),
        CLEAN.replace("[duty]", "[Duty]").replace("height", "Height").replace("stand", "Stand"),
        CLEAN.replace("[fixed]\npost.", "[fixed.post]\n"),
        CLEAN.replace('post.diameter = "20 mm"', 'post = {diameter = "20 mm"}'),
        CLEAN.replace("post.diameter", '"post.diameter"'),
        CLEAN.replace('"Hala Čakovec"', '"""Hala\nČakovec"""'),
        CLEAN.replace("2027-01-15", '"2027-01-15"'),
        CLEAN.replace('"2 t"', "“2 t”").replace('"0.5 m"', "‘0.5 m’").replace('"B2"', "„B2“"),
        CLEAN.replace('"2 t"', '"2 t”'),
        CLEAN + "\x1a",
    ],
    ids=range(16),
)
def test_a_file_saved_another_way_is_the_same_design(read, saved):
    assert read(saved).design == read(CLEAN).design


@pytest.mark.parametrize(
    ("code_page", "comment"), [("cp1252", "Größe Ø"), ("cp1250", "Šťastný"), ("cp1251", "Груз")]
)
def test_a_windows_code_page_is_read_where_no_value_depends_on_it(read, code_page, comment):
    plain = CLEAN.replace("Č", "C") + '[fixed]\nbrake.torque = "20 N·m"\n'
    saved = f"# {comment}\r\n{plain}".replace('"2 t"', "“2\u00a0t”").encode(code_page)
    assert read(saved).design == read(plain).design


def test_a_letter_whose_code_page_is_unknown_is_refused_not_guessed(problems):
    ((line, _, cause),) = problems(CLEAN.encode("cp1250"))
    assert line == 6
    assert "UTF-8" in cause
    assert "UTF-8" in problems(HEAD.encode("utf-16-le"))[0][2]


def test_all_errors_come_together_in_the_order_of_their_lines(problems):
    found = problems(
        f"""{HEAD}speed = "3 m/min"
[duty]
rated_load = 1300 kg
hieght = "1 m"
legs = 9
legs = 2
post.diameter = "8 mm"
group = “1Bm
[fixd]
anything = 1
[title]
date = "15/01/2027"
""",
        {"offset": "3"},
    )
    expected = [
        (3, "speed", "did you mean speed under [duty]?"),
        (5, "duty.rated_load", 'write the line as rated_load = "1300 kg"'),
        (6, "duty.hieght", "did you mean height?"),
        (7, "duty.legs", "1 to 6"),
        (8, "duty.legs", "twice, first on line 7"),
        (9, "duty.post.diameter", "post.diameter under [fixed]"),
        (10, "duty.group", 'write the line as group = "1Bm"'),
        (11, "", "did you mean [fixed]?"),
        (14, "title.date", "such as 2027-01-15"),
        (None, "offset", "has no unit"),
    ]
    assert [row[:2] for row in found] == [row[:2] for row in expected]
    for (_, _, cause), (_, _, said) in zip(found, expected, strict=True):
        assert said in cause


def test_a_message_names_file_line_key_and_cause(read):
    with pytest.raises(DesignError, match=r'design\.toml, line 10: duty\.rated_load: "ton" may'):
        read(CLEAN.replace("2 t", "2 ton"))


def test_the_main_key_has_no_default_in_a_file(read, problems):
    ((_, key, cause),) = problems(HEAD)
    assert key == "duty.rated_load"
    assert "is missing" in cause
    assert read(HEAD, {"rated_load": "1 t"}).design.duty["rated_load"] == 1000
    assert "rated_load" in make_design(SCHEMA).defaulted


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (CLEAN.replace("format = 1", "format = 2"), "reads format 1"),
        (CLEAN.replace("format = 1", ""), "add format = 1"),
        (CLEAN.replace('"stand"', '"stnad"'), 'did you mean "stand"?'),
        (CLEAN.replace('machine = "stand"', ""), 'add machine = "stand"'),
        (CLEAN + "x = [1,\n2,\n", "not valid TOML"),
        (CLEAN + "x = " + "[" * 5000, "not valid TOML"),
        (CLEAN + "post.stress = 0x" + "f" * 5000, "not valid TOML"),
        (CLEAN + "[[duty]]\nlegs = 3", "not a section"),
        (CLEAN + "#" * 200_000, "too large"),
        (CLEAN + "\n" * 3000, "too long"),
        (CLEAN + "x = [\n" + "1,\n" * 1900, "runs on for over 200 lines"),
        (CLEAN + '[catalog]\nropes = "C:\\Users\\r.csv"', "write / in a path"),
    ],
    ids=range(12),
)
def test_a_broken_file_is_refused_with_one_cause(problems, content, said):
    ((_, _, cause),) = problems(content)
    assert said in cause


@pytest.mark.parametrize("prefix", ["../up", "/tmp/x", "a\\b", "C:", "a.b", "", "-x", "A" * 13])
def test_a_prefix_is_never_a_path(prefix):
    with pytest.raises(DesignError, match="file name"):
        make_design(SCHEMA, {"title.prefix": prefix})


def test_settings_take_precedence_and_derived_defaults_follow_them(read):
    settings = read_settings(["height=1 m", 'duty.height = "2 m"', "title.project=A=B"])
    design = read(CLEAN, settings).design
    assert (design.duty["height"], design.duty["offset"]) == (2, 0.2)
    assert design.title.project == "A=B"


def test_a_setting_without_its_section_is_told_the_full_key():
    with pytest.raises(DesignError, match=r"did you mean fixed\.post\.diameter\?"):
        make_design(SCHEMA, {"post.diameter": "8 mm"})
    with pytest.raises(DesignError, match="KEY=VALUE"):
        read_settings(["rated_load"])


def test_a_pin_that_solving_refuses_is_traced_to_its_line(read):
    error = read(CLEAN).blame(PinError("post.diameter", "is in no table"))
    assert str(error).endswith("design.toml, line 14: fixed.post.diameter: is in no table")


def test_the_template_is_the_default_design(read):
    design, default = read(design_template(SCHEMA)).design, make_design(SCHEMA)
    assert (design.duty, design.fixed, design.overridden) == (default.duty, {}, ())


def test_no_damage_to_a_file_gives_anything_but_a_design_or_a_refusal(read):
    chance, refused = random.Random(2), 0
    for _ in range(400):
        content = bytearray(CLEAN.encode())
        for _ in range(chance.randint(1, 4)):
            start = chance.randrange(len(content))
            content[start : start + chance.randint(0, 4)] = chance.choices(b"[]{}\"'=.#\n 1e\\\xff")
        try:
            assert read(bytes(content)).design.machine == "stand"
        except DesignError:
            refused += 1
    assert refused > 200


def test_keys_that_clash_are_reported_beside_those_that_are_misread():
    settings = {"rated_load": "3 ton", "hoist_mass": "50 kg", "hours_per_day": "1 h"}
    with pytest.raises(DesignError) as caught:
        make_design(MACHINES["jib-crane"].schema, settings)
    assert {problem.key for problem in caught.value.problems} == settings.keys()
    with pytest.raises(DesignError) as caught:
        make_design(MACHINES["jib-crane"].schema, {"hoist": "bougt", "hoist_mass": "50 kg"})
    assert [problem.key for problem in caught.value.problems] == ["hoist"]


@pytest.mark.parametrize("typed", ["2' 6\"", '"2\' 6""', '30"', '"30""', "2 ft 6 in"])
def test_the_advice_for_an_inch_mark_keeps_the_length(problems, read, typed):
    ((_, _, cause),) = problems(CLEAN.replace('"0.5 m"', typed))
    mended = CLEAN.replace('height = "0.5 m"', cause.partition("write the line as ")[2])
    assert read(mended).design.duty["height"] == pytest.approx(0.762)


@pytest.mark.parametrize("typed", ["15.01.2027", "15. 1. 2027", "2027/01/15"])
def test_a_date_that_means_one_day_everywhere_is_read(read, typed):
    title = read(CLEAN.replace("2027-01-15", f'"{typed}"')).design.title
    assert title.date == datetime.date(2027, 1, 15)
