"""The rule's own source, compiled and run against a mock of Inventor and the real command."""

import copy
import json
import shutil
from pathlib import Path

import pytest

from hoistwright.machines import MACHINES
from hoistwright.pipeline.add_ons.macros import own_command
from mock_inventor import EVENTS, Document, compiled, contents, needs_dotnet, real_answer

pytestmark = [pytest.mark.slow, needs_dotnet]
FORCE = {"rope_force": (12.5, "kN")}
PINNED = """format = 1
machine = "sheave"
[title]
prefix = "B2"
project = "Halle Süd"
[duty]
rope_force = "5 kN"
rope_speed = "30 m/min"
[fixed]
rope.diameter = "12 mm"
"""


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rule")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HOISTWRIGHT_CACHE", str(folder / "cache"))
        yield compiled(folder)


@pytest.fixture
def new(program, tmp_path):
    return lambda *names, **parameters: Document(program, tmp_path, *names, **parameters)


@pytest.fixture
def placed(new):
    document = new(**FORCE).run()
    assert is_current(document), document.message
    return document


def results(document):
    return json.loads((document.build_folder / "results.json").read_text(encoding="utf-8"))


def is_current(document):
    """Whether it is marked as verified, which must mean that it shows the folder's machine once."""
    if document.status.startswith("OUT OF DATE"):
        return False
    step = document.build_folder / "step" / f"{results(document)['root']}.step"
    assert document.status.startswith("Verified")
    assert [link["shows"] for link in document.links if link["found"] == str(step)] == [
        contents(step)
    ]
    return True


def assert_refused(document, *phrases):
    assert document.status.startswith("OUT OF DATE")
    assert "OUT OF DATE" in document.message
    assert [phrase for phrase in phrases if phrase not in document.message] == [], document.message
    assert "build" not in document.verbs
    assert set(document.calls) == {"status OUT"}


def no_build(arguments):
    return (3, "", "not built") if arguments[0] == "build" else real_answer(arguments)


def duty_as_read(document):
    document.run(answer=no_build)
    assert "check" in document.verbs, document.message
    code, printed, errors = real_answer(document.commands[1])
    assert code in (0, 1), errors
    return {key: given["value"] for key, given in json.loads(printed)["inputs"].items()}


@pytest.mark.parametrize("kind", ["Assembly", "Part"])
def test_it_checks_then_builds_then_places(new, kind):
    document = new("sheave", kind, mechanism_group="M5", wrap_angle=(180, "deg"), **FORCE).run()
    design = ["sheave", "--set", "rope_force=12500 N", "--set", "wrap_angle=180 deg"]
    design += ["--set", "mechanism_group=M5"]
    assert document.commands == [
        ["list", "sheave", "--json"],
        ["check", *design, "--json"],
        ["build", *design, "-o", str(document.build_folder), "--only", "step"],
    ]
    placing = ["CreateDefinition", "IncludeAll", "Add", "Update2"]
    assert document.calls == ["status OUT", *placing, "status Verified"]
    assert is_current(document)
    assert document.links[0]["linked"]
    assert document.status == "Verified when last built, for rope_force = 12.5 kN"
    built_for = "rope_force = 12.5 kN; wrap_angle = 180 deg; mechanism_group = 2m"
    assert document.notes["Hoistwright built for"] == built_for
    assert "rope_speed = 20 m/min (default)" in document.message


def test_a_change_refreshes_the_one_link(placed):
    (before,) = placed.links
    assert is_current(placed.run())
    assert "unchanged" in placed.message
    assert is_current(placed.run(rope_force=(30, "kN")))
    (after,) = placed.links
    assert after["found"] == before["found"]
    assert after["shows"] != before["shows"]
    assert placed.calls == ["status OUT", *["Update2"] * 3, "status Verified"]


def test_a_design_file_keeps_its_pins_and_a_failing_check_keeps_the_model(new):
    document = new(hoistwright_design="Süd 1.toml", hoistwright_outputs="bom", **FORCE)
    (document.home / "Süd 1.toml").write_text(PINNED, encoding="utf-8")
    assert is_current(document.run()), document.message
    built = results(document)
    assert (built["root"], built["title"]["project"]) == ("B2-00-00", "Halle Süd")
    assert built["values"]["rope.diameter"]["value"] == 12
    assert [built["inputs"][key]["value"] for key in ("rope_force", "rope_speed")] == [12.5, 30]
    assert (document.build_folder / "bom.csv").exists()

    (link,) = document.links
    document.run(rope_force=(50, "kN"))
    assert_refused(document, "NOT VERIFIED", "rope.strength: utilisation", "fixed.rope.diameter")
    assert "rope.strength" in document.status
    assert "12.5 kN" in document.notes["Hoistwright built for"]
    assert document.links == [link]
    assert contents(link["found"]) == link["shows"]
    assert is_current(document.run(**FORCE))


def test_a_design_file_that_is_missing_or_of_another_machine_is_refused(new):
    document = new("rope-drum", hoistwright_design="Süd.toml", **FORCE)
    assert_refused(document.run(), "Süd.toml", "is neither a file")
    (document.home / "Süd.toml").write_text(PINNED, encoding="utf-8")
    assert_refused(document.run(), "is a sheave")


@pytest.mark.parametrize(
    ("machine", "cases"),
    [
        (
            "winch",
            {
                "rated_load": ((2000, "lbmass"), 907.18474),
                "lift_height": ((100, "in"), 2540),
                "lift_speed": ((8, "m/min"), 8),
                "falls": ((4, "ul"), 4),
                "hours_per_day": ((1.5, "hr"), 1.5),
                "load_spectrum": ("very heavy", "very heavy"),
            },
        ),
        ("winch", {"rated_load": ((9.81, "kN"), 1000), "hook_mass": ("0,02 t", 20)}),
        (
            "sheave",
            {"rope_force": ((1000, "lbforce"), 4.44822), "wrap_angle": ((1, "rad"), 57.2958)},
        ),
        # As "125.125 N" this might be 125 kN, and the command would refuse it.
        ("sheave", {"rope_force": ((125.125, "N"), 0.125125)}),
        (
            "screw-jack",
            {
                "rated_load": ("2 t", 2000),
                "side_load": ("5 %", 5),
                "floor_pressure": ((4, "MPa"), 4),
            },
        ),
        (
            "traction-lift",
            {"rated_load": ((630, "kg"), 630), "deceleration": ((0.8, "m/s^2"), 0.8)},
        ),
        (
            "jib-crane",
            {
                "rated_load": ((500, "kg"), 500),
                "outdoor": (True, "yes"),
                "min_temperature": ("-20 °C", -20),
            },
        ),
        (
            "critical-speed-rig",
            {
                "shaft_length": ((1, "m"), 1000),
                "disc_masses": ("2,5 kg; 5 kg", [2.5, 5]),
                "max_speed": ((3000, "rpm"), 3000),
            },
        ),
    ],
)
def test_the_command_reads_what_the_parameters_hold(new, machine, cases):
    read = duty_as_read(new(machine, **{key: held for key, (held, _) in cases.items()}))
    for key, (_, expected) in cases.items():
        assert read[key] == (
            expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-5)
        ), key


def test_a_list_of_tables_passes_with_its_quotes(new):
    loads = '[{at = "100 mm", force = "2 kN"}]'
    document = new("shaft", length=(600, "mm"), torque=(50000, "N mm"), loads=loads)
    read = duty_as_read(document)
    assert f"loads={loads}" in document.commands[1]
    assert (read["torque"], read["loads"][0]["at"]["value"]) == (50, 100)


def test_neither_the_database_units_nor_inventors_language_matter(new):
    document = new(rope_force=(12.5, "kN"), wrap_angle=(90, "grd"), bends=(5, "oE"))
    units = document.units
    units |= {"grd": units.pop("deg"), "oE": units.pop("ul"), "N": ("force", 1)}
    units["kN"] = ("force", 1000)
    document.unit_names.update(kDegreeAngleUnits="grd", kUnitlessUnits="oE")
    read = duty_as_read(document)
    assert (read["rope_force"], read["wrap_angle"], read["bends"]) == (12.5, 90, 5)


def test_if_an_angle_had_no_dimension_it_would_not_pass_for_a_number(new):
    document = new(bends=(5, "rad"), wrap_angle=(2, "ul"), **FORCE)
    document.units.update(rad=("none", 1), deg=("none", 0.0174533))
    assert_refused(document.run(), "bends: its unit, rad,", "wrap_angle: has no unit")


@pytest.mark.parametrize("machine", MACHINES)
def test_no_key_of_any_machine_is_taken_for_a_slip_or_left_out(new, machine):
    keys = [key["key"] for key in json.loads(real_answer(["list", machine, "--json"])[1])["duty"]]
    document = new(machine, **dict.fromkeys(keys, "?")).run()
    assert document.commands[1][3:-1:2] == [f"{key}=?" for key in keys]


@pytest.mark.parametrize(
    ("parameters", "phrase"),
    [
        ({"rated_load": (1000, "ul")}, "rated_load: has no unit"),
        ({"rated_load": "1000"}, "has no unit"),
        ({"rated_load": (1000, "mm")}, "is a unit of length"),
        ({"rated_load": "1,250 kg"}, "ambiguous"),
        ({"rated_load": (-5, "kg")}, "outside the allowed range"),
        ({"rated_load": True}, "rated_load"),
        ({"reach": ""}, "reach"),
        ({"working_days": (2000, "mm")}, "pure number"),
        ({"mechanism_group": (2, "m")}, "mechanism_group: must be a text parameter"),
        ({"slew_speed": (0.1, "Hz")}, "slew_speed: its unit, Hz,"),
        ({"min_temperature": (253, "K")}, "min_temperature: its unit, K,"),
        ({"Rated_Load": (2, "kg")}, "did you mean rated_load?"),
        ({"LiftHeight": (2, "m")}, "did you mean lift_height?"),
        ({"lift_hieght": (2, "m")}, "did you mean lift_height?"),
        ({"lift_height_mm": (2, "m")}, "did you mean lift_height?"),
        ({"max_lift_speed": (2, "m/s")}, "did you mean lift_speed?"),
        ({"raech": (2, "m")}, "did you mean reach?"),
        ({"rope_diameter": (8, "mm")}, "rope.diameter belongs under [fixed]"),
        ({"hoistwright_desing": "a.toml"}, "did you mean hoistwright_design?"),
        ({"hoistwright_file": "a.toml"}, "no such setting"),
        ({"hoistwright_ignore": "rated_load"}, "cannot list it"),
        ({"hoistwright_machine": "jib-crain"}, 'did you mean "jib-crane"?'),
        ({"hoistwright_machine": ""}, "lifting-platform"),
        ({"hoistwright_machine": (1, "ul")}, "must be a text parameter"),
        ({"hoistwright_machine": "sheave"}, "rope_force: is missing"),
    ],
)
def test_bad_input_is_refused(new, parameters, phrase):
    assert_refused(new("jib-crane", rated_load=(500, "kg")).run(**parameters), phrase)


def test_the_users_own_parameters_are_left_alone(new):
    own = dict.fromkeys(("plate_width", "half_rope_force", "rope_diameter", "bend"), (1, "mm"))
    document = new(hoistwright_ignore="rope_diameter, bend", **own, **FORCE)
    assert duty_as_read(document)["bends"] == 7


def test_it_needs_a_saved_assembly_or_part(new):
    document = new(**FORCE)
    document.state["path"] = ""
    assert_refused(document.run(), "Save the document")
    document.state["kind"] = "Drawing"
    assert "an assembly or a part" in document.run().message
    assert document.calls == document.commands == []


def test_a_document_whose_status_cannot_be_written_is_not_built(placed):
    placed.state["read_only"] = True
    assert "ignore it" in placed.run(rope_force=(30, "kN")).message
    assert placed.commands == []


@pytest.mark.parametrize("every_update_counts", [False, True])
def test_a_model_that_inventor_does_not_reload_is_not_called_verified(placed, every_update_counts):
    placed.state.update(
        reloads=False, restless=every_update_counts, pending_edit=True, says_yes=True
    )
    assert not is_current(placed.run(rope_force=(30, "kN")))
    assert "not seen to reload" in placed.message
    assert "question" not in placed.calls
    placed.state["says_yes"] = False
    assert not is_current(placed.run())
    assert "question" in placed.calls
    placed.state.update(reloads=True, says_yes=True)
    assert is_current(placed.run())


def test_errors_in_the_update_are_reported_and_place_nothing_twice(new):
    document = new(**FORCE)
    document.state["updates_cleanly"] = False
    assert not is_current(document.run())
    assert "Inventor reports errors" in document.message
    document.state.update(updates_cleanly=True, says_yes=True)
    assert is_current(document.run())


@pytest.mark.parametrize(
    "change", [{"linked": False}, {"linked": False, "defined": ""}, {"suppressed": True}]
)
def test_a_link_that_cannot_follow_is_refused(placed, change):
    placed.links[0].update(change)
    assert_refused(placed.run(), "broken or suppressed")


def test_another_root_is_refused_until_the_old_model_is_deleted(placed):
    (placed.home / "b.toml").write_text(PINNED, encoding="utf-8")
    assert_refused(placed.run(hoistwright_design="b.toml"), "RS-00-00.step", "B2-00-00.step")
    placed.links[0].update(defined="/bought/motor.step", found="/bought/motor.step")
    assert is_current(placed.run())
    assert len(placed.links) == 2


def test_a_copy_of_the_document_does_not_rebuild_the_originals_model(placed):
    placed.state["path"] = str(placed.home / "Copy.iam")
    assert_refused(placed.run(), "document's name")


def test_a_project_may_move_if_inventor_finds_the_file_in_its_new_place(placed):
    home = shutil.copytree(placed.home, placed.home.with_name("moved"))
    placed.state["path"] = str(home / Path(placed.path).name)
    placed.build_folder = home / placed.build_folder.name
    assert_refused(placed.run(), "name or place")
    placed.links[0]["found"] = str(placed.build_folder / "step" / "RS-00-00.step")
    assert is_current(placed.run())


def test_the_marking_rule_leaves_other_documents_alone(new):
    document = new(**FORCE).run("mark")
    assert (document.notes, document.triggers) == ({}, None)
    document.state["kind"] = "Drawing"
    assert document.run("mark").message == ""


def test_a_changed_duty_withdraws_the_verdict_on_whichever_event_comes_first(placed):
    for event in EVENTS:
        assert not is_current(placed.after(event, rope_force=(30, "kN"))), event
        assert placed.commands == []
        assert is_current(placed.after(event, **FORCE)), event
    assert not is_current(placed.after("model parameter", wrap_angle=(90, "deg")))
    assert "question" not in placed.run().calls
    assert is_current(placed)


def test_the_users_own_dimensions_and_triggers_stay_out_of_it(new):
    document = new(hoistwright_ignore="plate", plate=(5, "mm"), **FORCE)
    own = {"BeforeDocSave0": [700, "Export"]}
    document.state["triggers"] = dict(own)
    document.run().run()
    assert own.items() < document.triggers.items() and len(document.triggers) == 1 + len(EVENTS)
    assert is_current(document.after("model parameter", d0=(20, "mm"), plate=(6, "mm")))
    assert document.calls == []


def test_a_changed_design_file_or_step_file_withdraws_the_verdict(new):
    document = new(hoistwright_design="a.toml", **FORCE)
    (design := document.home / "a.toml").write_text(PINNED, encoding="utf-8")
    assert is_current(document.run())
    saved = copy.deepcopy(document.state)
    design.write_text(PINNED.replace("30 m/min", "60 m/min"), encoding="utf-8")
    assert not is_current(document.after("save"))

    design.write_text(PINNED, encoding="utf-8")
    assert is_current(document.run(rope_force=(2, "kN")))
    document.state = saved  # closed without saving
    assert "the STEP file has changed" in document.after("open").status


def test_an_input_that_changes_during_the_build_is_not_called_verified(new):
    document = new(hoistwright_design="a.toml", **FORCE)
    (design := document.home / "a.toml").write_text(PINNED, encoding="utf-8")

    def then_saved(arguments):
        answer = real_answer(arguments)
        if arguments[0] == "build":
            design.write_text(PINNED.replace("30 m/min", "60 m/min"), encoding="utf-8")
        return answer

    assert "changed while the rule ran" in document.run(answer=then_saved).status


def test_a_failed_run_is_not_forgotten_when_the_parameters_come_back(placed):
    placed.run(rope_force=(-1, "kN"))
    assert "outside the allowed range" in placed.after("user parameter", **FORCE).status


def test_a_verdict_that_cannot_be_withdrawn_is_disowned(placed):
    placed.state["read_only"] = True
    assert placed.after("open").message == ""
    assert "ignore it" in placed.after("open", rope_force=(30, "kN")).message


@pytest.mark.parametrize(
    ("scope", "in_edit"),
    [("kEditActiveMember", []), ("kEditAllMembers", []), ("kEditMultipleMembers", ["Light"])],
)
def test_no_model_state_is_verified_above_the_model_of_another(placed, scope, in_edit):
    placed.activate("Light").activate("Heavy").state.update(scope=scope, in_edit=in_edit)
    assert is_current(placed.run(rope_force=(30, "kN")))
    assert placed.verified_states == ["Heavy"]
    assert placed.activate("[Primary]").verified_states == []
    assert is_current(placed.activate("Heavy"))
    assert placed.status == "Verified when last built, for rope_force = 30 kN (Heavy)"
    assert (placed.scope, placed.in_edit) == (scope, in_edit)


def test_a_model_state_of_the_same_duty_is_verified_while_it_is_active(placed):
    # The table of model states can change one that is not active, and no event tells of that.
    assert placed.activate("Simplified").verified_states == ["Simplified"]
    assert placed.activate("[Primary]").verified_states == ["[Primary]"]


@pytest.mark.parametrize("first_rule", ["mark", "build"])
def test_a_document_of_the_first_release_keeps_its_model_and_loses_its_stale_verdicts(
    new, first_rule
):
    """The sample is what the rule of commit 6eafa86 left, run in one state and then another."""
    document = new()
    sample = Path(__file__).with_name("two-states-6eafa86.json").read_text(encoding="utf-8")
    document.state.update(json.loads(sample))
    step = str(document.build_folder / "step" / "RS-00-00.step")
    document.links[0].update(defined=step, found=step)
    assert document.verified_states == ["[Primary]", "Heavy"]
    if first_rule == "mark":
        assert document.run("mark").verified_states == []
    assert is_current(document.run(rope_force=(20, "kN"))), document.message
    assert (document.verified_states, len(document.links)) == (["Heavy"], 1)
    assert len(document.triggers) == len(EVENTS)
    assert document.after("model parameter", rope_force=(40, "kN")).verified_states == []


def test_a_build_of_another_duty_is_not_taken_for_this_one(placed):
    def overtaken(arguments):
        other = ["--set", "rope_speed=19.9 m/min"] if arguments[0] == "build" else []
        return real_answer(arguments + other)

    assert not is_current(placed.run(answer=overtaken))
    assert "changed while the rule ran" in placed.message


@pytest.mark.parametrize("verb", ["list", "check", "build"])
def test_a_command_that_floods_both_pipes_and_fails_is_reported(new, verb):
    def failing(arguments):
        flood = (1, "x" * 300_000, "y" * 300_000 + " Datenträger voll")
        return flood if arguments[0] == verb else real_answer(arguments)

    document = new(**FORCE).run(answer=failing)
    assert not is_current(document)
    assert document.links == []
    assert "Datenträger voll" in document.message
    assert len(document.message) < 3000
    if verb == "build":
        line = f'build sheave --set "rope_force=12500 N" -o "{document.build_folder}" --only step\n'
        assert line in document.message


@pytest.mark.parametrize("printed", ["", "Warning", '{"machine": "sheave", "duty": [', "{}"])
def test_an_answer_that_is_not_whole_is_refused(new, printed):
    assert_refused(new(**FORCE).run(answer=lambda _: (0, printed, "")), "Hoistwright's answer")


def test_words_are_quoted_as_windows_reads_them(new):
    # By the rules of Microsoft's "Parsing C command-line arguments".
    quoted = {
        r"C:\Kräne\a.toml": r"C:\Kräne\a.toml",
        r"\\server\Halle 2\a.toml": r'"\\server\Halle 2\a.toml"',
        "C:\\Halle 2\\": r'"C:\Halle 2\\"',
        'at="1 m"': r'"at=\"1 m\""',
        r"a\"b": r'"a\\\"b"',
        "": '""',
    }
    document = new()
    document.state["words"] = list(quoted)
    assert document.run("quote").message == " ".join(quoted.values())


def test_the_installed_rule_starts_the_real_program(program, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONHOME", str(tmp_path / "another Python"))
    document = Document(compiled(tmp_path, own_command()), tmp_path, **FORCE).run()
    assert is_current(document), document.message
    assert results(document)["inputs"]["rope_force"] == {"value": 12.5, "unit": "kN"}


def test_a_command_that_does_not_start_is_reported(new):
    document = new(**FORCE)
    document.home.rmdir()  # where it would start
    assert_refused(document.run(), "does not start", "hoistwright install inventor")
