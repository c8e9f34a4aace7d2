"""The Python interface."""

import json
import pickle
from pathlib import Path

import numpy as np
import pint
import pytest

import hoistwright
from command_line import imports_of, run
from places import EXAMPLES

THIN = {"rope.diameter": "6 mm"}


@pytest.fixture(scope="module")
def units():
    return pint.UnitRegistry()


def sized(machine="sheave", **keys):
    return hoistwright.size(hoistwright.design(machine, **keys))


def test_it_gives_what_the_command_gives():
    done = run("check", "sheave", "--json", "--set", "rope_force=9 kN", "--set", "title.prefix=A")
    assert sized(rope_force="9 kN", title={"prefix": "A"}).to_dict() == json.loads(done.stdout)


def test_sizing_loads_neither_the_kernel_nor_pint():
    script = "import hoistwright as h; assert h.size(h.design('sheave')).verified"
    assert not imports_of(program=("-c", script)) & {"OCP", "cadquery", "pint", "ezdxf"}


def test_every_name_that_it_exports_exists():
    assert all(getattr(hoistwright, name).__name__ == name for name in hoistwright.__all__)
    assert (Path(hoistwright.__file__).parent / "py.typed").exists()


@pytest.mark.parametrize(
    ("key", "quantity", "text"),
    [
        ("rated_load", "1.125 tonne", "1125 kg"),
        ("rated_load", "9.81 kN", "1000 kg"),
        ("reach", "10 ft", "3048 mm"),
        ("reach", "2500.125 mm", "2500.1250 mm"),
        ("lift_speed", "0.1 m/s", "6 m/min"),
        ("slew_speed", "0.01 revolution/s", "0.6 rpm"),
        ("slew_angle", "0.5 turn", "180 deg"),
    ],
)
def test_a_quantity_of_the_callers_registry_is_the_same_as_its_text(units, key, quantity, text):
    by_quantity, by_text = (
        hoistwright.design("jib-crane", **{key: each}).duty[key] for each in (units(quantity), text)
    )
    assert by_quantity.magnitude == by_text.magnitude
    assert by_quantity._REGISTRY is units


def test_a_temperature_keeps_its_zero(units):
    design = hoistwright.design("jib-crane", min_temperature=units.Quantity(14, "degF"))
    assert design.duty["min_temperature"].m_as("degC") == pytest.approx(-10)


def test_a_list_takes_an_array_or_a_mix(units):
    for masses in (np.array([2, 6]) * units.kg, ["2 kg", 6000 * units.g]):
        duty = hoistwright.design("critical-speed-rig", disc_masses=masses).duty
        assert [mass.m_as("kg") for mass in duty["disc_masses"]] == [2, 6]


def test_results_can_be_reckoned_with_in_the_callers_registry(units):
    result = sized(rope_force=20 * units.kN, factors={"load": {"hoisting_factor": np.float64(1.5)}})
    assert result.values["sheave.load"] - 60 * units.kN == 0 * units.N
    check = result.checks["sheave.bend"]
    assert check.holds and check.demand / check.capacity == pytest.approx(check.utilisation)
    assert sum(part.quantity * part.mass.m for part in result.parts) == pytest.approx(result.mass.m)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"slew_speed": "0.01 Hz"}, "turns or radians"),
        ({"slew_speed": "0.8 / minute"}, "turns or radians"),
        ({"reach": "3 volt"}, "no key takes"),
        ({"reach": "3 kg"}, "needs one of length"),
        ({"reach": "3000"}, "has no unit"),
        ({"raech": "3 m"}, "did you mean reach"),
    ],
)
def test_bad_input_names_its_key_and_cause(units, keys, said):
    with pytest.raises(hoistwright.DesignError, match=said) as caught:
        hoistwright.design("jib-crane", **{key: units.Quantity(text) for key, text in keys.items()})
    (problem,) = caught.value.problems
    assert (str(problem.place), problem.key) == ("design()", *keys)


def test_an_unknown_machine_pin_or_file_is_a_design_error(tmp_path):
    with pytest.raises(hoistwright.DesignError, match='did you mean "sheave"'):
        hoistwright.design("sheeve")
    with pytest.raises(hoistwright.DesignError, match="not among the rows"):
        sized(fixed={"sheave_bearing.designation": "9999"})
    with pytest.raises(hoistwright.DesignError, match="can't be read"):
        hoistwright.load(tmp_path / "missing.toml")


def test_keywords_take_precedence_over_a_file():
    duty = hoistwright.load(EXAMPLES / "jib-crane.toml", reach="3 m").duty
    assert (duty["reach"].m_as("m"), duty["hoist"]) == (3, "bought")


def test_a_design_can_be_sent_to_a_worker():
    design = hoistwright.design("critical-speed-rig")
    assert pickle.loads(pickle.dumps(design)).duty == design.duty


def test_the_assembly_has_every_part_in_its_pose():
    result = sized("screw-jack")
    down, up = (result.to_cadquery(**pose).toCompound() for pose in ({}, {"lift": "200 mm"}))
    assert len(down.Solids()) >= sum(part.quantity for part in result.parts)
    assert up.BoundingBox().zmax - down.BoundingBox().zmax == pytest.approx(200, abs=0.01)
    assert down.Volume() * 7850e-9 == pytest.approx(result.mass.m_as("kg"), rel=0.03)
    for pose, said in (({"lift": "2 m"}, "allowed range"), ({"slew": "1 deg"}, "not a motion")):
        with pytest.raises(hoistwright.DesignError, match=said):
            result.to_cadquery(**pose)


def test_a_design_that_fails_gives_no_model_unless_forced():
    result = sized(fixed=THIN)
    assert not result.verified and result.failures[0].id == "rope.strength"
    with pytest.raises(hoistwright.NotVerifiedError, match=r"worst rope\.strength"):
        result.to_cadquery()
    assert result.to_cadquery(force=True).name.endswith("NOT VERIFIED")


def test_a_build_that_fails_takes_the_old_shop_files_away(tmp_path):
    built = hoistwright.build(hoistwright.design("sheave"), tmp_path, only=["step", "bom"])
    assert {"step/RS-00-00.step", "bom.csv"} <= set(built.written) and built.result.verified
    assert hoistwright.build(built.result, tmp_path, only="step").written == ()
    with pytest.raises(hoistwright.NotVerifiedError):
        hoistwright.build(hoistwright.design("sheave", fixed=THIN), tmp_path)
    assert not json.loads((tmp_path / "results.json").read_text())["verified"]
    assert not list(tmp_path.rglob("*.step"))


def test_a_folder_that_cannot_be_made_is_the_surroundings_fault(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(hoistwright.SurroundingsError):
        hoistwright.build(sized(), tmp_path / "file" / "out", only="bom")


def test_a_notebook_shows_the_verdict_and_what_fails():
    good, bad = sized()._repr_html_(), sized(fixed=THIN)._repr_html_()
    assert "checks hold" in good and "NOT VERIFIED" not in good
    assert "NOT VERIFIED" in bad and "Fails. Change or remove fixed.rope.diameter" in bad


def test_a_duty_that_a_machine_refuses_is_blamed_on_its_line(tmp_path):
    text = 'format = 1\nmachine = "shaft"\n[duty]\nlength = "0.6 m"\nbearings = ["0 m", "2 m"]\n'
    (file := tmp_path / "a.toml").write_text(text, encoding="utf-8")
    with pytest.raises(hoistwright.DesignError, match=r"a\.toml, line 5: duty\.bearings"):
        hoistwright.size(hoistwright.load(file))
